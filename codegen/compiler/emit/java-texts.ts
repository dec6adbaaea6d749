import type { Expr } from "../java/ast.ts";
import { call, constant, isConstant } from "../java/build.ts";
import { is, STRING } from "../java/types.ts";

/** A class file holds 65,535 bytes in one constant, at up to three for each code unit. */
const MAX_STRING_CONSTANT = 20_000;
/** A longer string does not become a `static final` constant. */
const MAX_NAMED_CONSTANT = 1000;

/** A string of any length. */
export function textOf(text: string): Expr {
  if (text.length <= MAX_STRING_CONSTANT) return constant(text);
  const middle = text.length >> 1;
  return call(textOf(text.slice(0, middle)), "concat", [textOf(text.slice(middle))], STRING);
}

/** javac joins the constant operands of `+` into one constant, which could be too long. */
export function withoutFolding(operands: readonly Expr[]): Expr[] {
  const isFolded = (each: Expr): boolean =>
    is(each.type, STRING) && isConstant(each) && (each.kind !== "staticField" || !!each.isConstant);
  const lengths = operands
    .filter(isFolded)
    .map((each) => (each.kind === "literal" ? String(each.value).length : MAX_NAMED_CONSTANT));
  const isTooLong = lengths.reduce((sum, length) => sum + length, 0) > MAX_STRING_CONSTANT;
  return operands.map((each) => (isTooLong && isFolded(each) ? call(each, "toString", [], STRING) : each));
}
