import { assign, libraryCall, literal, methodCall, read } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import type { Variable } from "../ir/program.ts";
import { BOOLEAN, builtin, NUMBER, soleType, STRING, UNKNOWN } from "../ir/types.ts";
import { findAll, replace } from "./rewriting.ts";

/** A `for…of` as the front end leaves it: a cursor, and a loop whose first statement takes its current value. */
interface CursorLoop {
  readonly opening: Statement<"declare">;
  readonly source: Expression;
  readonly loop: Statement<"loop">;
  readonly first: Statement<"declare">;
}

/** Spares the loops in a list of statements an object for each character of a string or entry of a map. */
export function withoutCursor(statements: Statement[]): void {
  statements.forEach((opening, index) => {
    const opened = opening.kind === "declare" ? opening.value : undefined;
    if (
      opening.kind !== "declare" ||
      opened?.kind !== "library" ||
      opened.owner !== "JsIterator" ||
      opened.name !== "of"
    )
      return;
    const next = statements[index + 1];
    const loop = next?.kind === "try" ? next.body[0] : next;
    const first = loop?.kind === "loop" ? loop.body[0] : undefined;
    if (loop?.kind !== "loop" || first?.kind !== "declare" || first.value?.kind !== "callMethod") return;
    if (!isRead(first.value.target, opening.variable) || first.value.name !== "current") return;
    const found = { opening, source: opened.args![0].value, loop, first };
    if (found.source.type === STRING && loop === next) overCharacters(found);
    else if (overEntries(found)) statements[index + 1] = loop;
  });
}

function overCharacters({ opening, source, loop, first }: CursorLoop): void {
  const span = loop.span!;
  const text = read({ name: "text", type: STRING });
  const index: Variable = { name: "index", type: NUMBER };
  const step = (name: string, type: typeof NUMBER): Expression =>
    libraryCall("Characters", name, [text, read(index)], type, span);
  const length: Expression = { kind: "get", target: text, name: "length", type: NUMBER, span };
  replace(opening, { kind: "declare", variable: text.variable, value: source });
  replace(first.value!, step("pointAt", STRING));
  replace(loop, {
    ...loop,
    setup: [{ kind: "declare", variable: index, value: literal(0) }],
    condition: { kind: "comparison", operator: "<", left: read(index), right: length, type: BOOLEAN },
    update: assign(read(index), step("after", NUMBER)),
  });
}

/** `for (const [key, value] of map)`. Says whether it was one. */
function overEntries({ opening, source, loop, first }: CursorLoop): boolean {
  const isCall = source.kind === "callMethod" && source.name === "entries" && source.args.length === 0;
  const map = isCall ? source.target : source;
  const type = soleType(map.type);
  if (type?.kind !== "builtin" || type.runtimeClass !== "JsMap") return false;
  // Only the pattern's own declarations, which come straight after, may look into the pair.
  const parts = loop.body.slice(1, 3).flatMap((each) => {
    const value = each.kind === "declare" ? each.value : undefined;
    const position = value?.kind === "index" && isRead(value.target, first.variable) ? value.key : undefined;
    const name = position?.kind === "literal" ? ["key", "current"][position.value as number] : undefined;
    return name ? [{ value: value!, name }] : [];
  });
  const startsAtOnce = loop.body[1]?.kind === "declare" && loop.body[1].value === parts[0]?.value;
  if (
    !startsAtOnce ||
    findAll(loop.body, (node) => node.kind === "variable" && node.variable === first.variable).length !== parts.length
  )
    return false;
  const span = loop.span!;
  const cursorType = builtin("EntryCursor", type.args[0] ?? UNKNOWN, type.args[1] ?? UNKNOWN);
  opening.variable.type = cursorType;
  const cursor = read(opening.variable);
  replace(opening.value!, methodCall(map, "cursor", [], cursorType, span));
  replace(loop.condition!, methodCall(cursor, "advance", [], BOOLEAN, span));
  for (const { value, name } of parts) replace(value, methodCall(cursor, name, [], value.type, span));
  replace(loop, { ...loop, body: loop.body.slice(1) });
  return true;
}

function isRead(value: Expression, variable: Variable): boolean {
  return value.kind === "variable" && value.variable === variable;
}
