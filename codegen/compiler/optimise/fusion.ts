import { when } from "../frontend/loops.ts";
import { isPlainRead, not, read } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import type { FunctionDef } from "../ir/program.ts";
import { isArray, presentMembers, soleType } from "../ir/types.ts";
import { contains, type Node } from "../ir/walk.ts";
import { replace } from "./rewriting.ts";

const INERT_KINDS = new Set([
  "declare",
  "return",
  "literal",
  "enumMember",
  "variable",
  "this",
  "logical",
  "conditional",
]);
const PRIMITIVES = new Set(["number", "string", "boolean"]);

/**
 * Folds the `filter` and `map` before a `reduce` into its callback, so that no arrays are made between them. That
 * changes the order of the callbacks, so none of them may have an effect. `isField` tells a plain field from a getter.
 */
export function fuseIntoReduce(node: Expression<"callMethod">, isField: (get: Expression<"get">) => boolean): void {
  const [reducer, start] = node.args.map((argument) => (argument.spread ? undefined : argument.value));
  const fold =
    node.name === "reduce" && node.args.length === 2 && start && isPlainRead(start) && inert(reducer, 2, isField);
  while (fold && node.target.kind === "callMethod" && node.target.args.length === 1) {
    const { name, target, args } = node.target;
    const stage = inert(args[0].value, 1, isField);
    const type = soleType(target.type);
    const last = stage?.body.at(-1);
    if (
      !stage ||
      !type ||
      !isArray(type) ||
      last?.kind !== "return" ||
      !last.value ||
      (name !== "map" && name !== "filter")
    )
      return;
    const [[total, element], [source]] = [fold.parameters, stage.parameters];
    const link: Statement[] = [
      ...(name === "filter" ? [when(not(last.value), [{ kind: "return", value: read(total) }])] : []),
      { kind: "declare", variable: element, value: name === "map" ? last.value : read(source) },
    ];
    fold.body = [...stage.body.slice(0, -1), ...link.map((each) => ({ ...each, span: last.span })), ...fold.body];
    fold.parameters[1] = source;
    replace(node, { ...node, target });
  }
}

/** A function written in place, with this many parameters, that only reads and computes. */
function inert(
  value: Expression | undefined,
  arity: number,
  isField: (get: Expression<"get">) => boolean,
): FunctionDef | undefined {
  const fn = value?.kind === "closure" ? value.definition : undefined;
  if (!fn || fn.isAsync || fn.isGenerator || fn.rest || fn.parameters.length !== arity) return undefined;
  const arePrimitive = (...values: Expression[]): boolean =>
    values.every(({ type }) => presentMembers(type).every(({ kind }) => PRIMITIVES.has(kind)));
  const isInert = (node: Node): boolean => {
    if (node.kind === "get") return isField(node) || (node.name === "length" && arePrimitive(node.target));
    if (node.kind === "unary") return node.operator === "!" || arePrimitive(node.value);
    const isOperator = node.kind === "arithmetic" || node.kind === "comparison" || node.kind === "equals";
    return isOperator ? arePrimitive(node.left, node.right) : INERT_KINDS.has(node.kind);
  };
  return fn.body.some((statement) => contains(statement, (node) => !isInert(node))) ? undefined : fn;
}
