import { appendedParts } from "../analysis/appends.ts";
import type { Expression } from "../ir/nodes.ts";
import { STRING } from "../ir/types.ts";
import { contains } from "../ir/walk.ts";
import type { Expr } from "../java/ast.ts";
import { assignment, call, run, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import { TEXT_BUFFER } from "../java/types.ts";
import type { Body } from "./body.ts";
import { codeBehind } from "./characters.ts";
import { fromBuffer, toText } from "./conversions.ts";
import { emit } from "./expressions.ts";
import { memberOf } from "./members.ts";
import { variablePlace } from "./variables.ts";

/** The buffer that a string was just read from. */
export function bufferBehind(value: Expr): Expr | undefined {
  const isRead = value.kind === "call" && value.name === "toString" && value.target;
  return isRead && java.is(value.target.type, TEXT_BUFFER) ? value.target : undefined;
}

/** `text += …`, where the text is kept in a buffer. Gives nothing for any other assignment. */
export function emitAppend(body: Body, node: Expression<"assign">, isValueUsed: boolean): Expr | undefined {
  const parts = appendedParts(node);
  const buffer = parts && bufferOf(body, node);
  if (!buffer) return undefined;
  const { target } = node;
  const { facts, captures } = body.em;
  const own = target.kind === "variable" ? target.variable : undefined;
  const isPlain = (part: Expression): boolean =>
    part.kind === "literal" ||
    (part.kind === "variable" && part.variable !== own && ["string", "number"].includes(part.type.kind));
  const joined: Expression = parts.length > 1 ? { kind: "concat", parts, type: STRING } : parts[0];
  const textOf = (part: Expression): Expr => toText(emit(body, part), facts.of(part).isDefined);
  const append = (to: Expr, part: Expression): Expr => {
    const value = emit(body, part);
    const code = value.kind === "call" ? codeBehind(value) : undefined;
    return code
      ? call(to, "appendCharacter", [code], TEXT_BUFFER)
      : call(to, "append", [toText(value, facts.of(part).isDefined)], TEXT_BUFFER);
  };
  const use = own && captures.of(own);
  const isLeftAlone =
    use?.storage === "local" &&
    !contains(
      joined,
      (each) => each.kind === "assign" && each.target.kind === "variable" && each.target.variable === own,
    );
  // Nothing is added before the first part has been worked out, so only the later ones must be unable to throw.
  if (parts.slice(isLeftAlone ? 1 : 0).every(isPlain)) body.add(run(parts.reduce(append, buffer)));
  else if (isLeftAlone) body.add(run(append(buffer, joined)));
  else {
    // Working out the parts may itself change the text, and JavaScript adds them to what it was before.
    const holder = buffer.kind === "field" && target.kind === "get" ? body.temporary(buffer.target) : undefined;
    const place = holder ? ({ ...buffer, target: holder } as Expr) : buffer;
    const [before, mark, text] = body.operands([
      () => place,
      () => call(place, "mark", [], java.INT),
      () => textOf(joined),
    ]);
    body.add(run(assignment(place, call(before, "appendAt", [mark, asString(text)], TEXT_BUFFER))));
    return isValueUsed ? fromBuffer(place) : UNDEFINED_VALUE;
  }
  return isValueUsed ? fromBuffer(buffer) : UNDEFINED_VALUE;
}

function asString(text: Expr): Expr {
  if (java.is(text.type, java.STRING)) return text;
  return { kind: "call", owner: java.STRING, name: "valueOf", args: [text], type: java.STRING };
}

function bufferOf(body: Body, { target }: Expression<"assign">): Expr | undefined {
  if (target.kind === "variable") {
    return body.em.facts.appended.has(target.variable) ? variablePlace(body, target.variable) : undefined;
  }
  if (target.kind !== "get" || (target.target.kind !== "this" && target.target.kind !== "variable")) return undefined;
  const member = memberOf(
    body,
    body.em.types.of(body.em.analyses.families.withoutNullish(target.target.type)),
    target.name,
  );
  return member?.kind === "field" && !member.isGuarded ? bufferBehind(emit(body, target)) : undefined;
}
