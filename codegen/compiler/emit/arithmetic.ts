import { isSafeInteger, isWithin, isWithinInt } from "../analysis/ranges.ts";
import type { ArithmeticOperator, Expression } from "../ir/nodes.ts";
import type { Expr } from "../java/ast.ts";
import { binary, call, cast, constant, helper, loose, staticCall } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert, toInt32, toNumber, toObject } from "./conversions.ts";
import { emit, emitAs } from "./expressions.ts";
import { numberTypeOf } from "./signatures.ts";

const { BIG_INTEGER, DOUBLE, INT, OBJECT } = java;
const INTEGER = java.classType("java/lang/Integer");
const WORD_ARRAYS = ["JsInt32Array", "JsUint32Array"].map((name) => java.runtimeType(name));
const SAME_IN_JAVA = new Set(["floor", "ceil", "abs", "sqrt"]);
const MATH = java.classType("java/lang/Math");

/** For each operator, the method on two values of unknown type and the method on two bigints. */
const METHODS: Record<ArithmeticOperator, readonly [dynamic: string, bigint: string]> = {
  "+": ["add", "add"],
  "-": ["subtract", "subtract"],
  "*": ["multiply", "multiply"],
  "/": ["divide", "BigInts.divide"],
  "%": ["modulo", "BigInts.remainder"],
  "**": ["power", "BigInts.power"],
  "&": ["and", "and"],
  "|": ["or", "or"],
  "^": ["xor", "xor"],
  "<<": ["shiftLeft", "BigInts.shiftLeft"],
  ">>": ["shiftRight", "BigInts.shiftRight"],
  ">>>": ["", ""],
};

/**
 * A number in the narrowest Java type that is known to hold it, for a use that cannot tell negative zero from zero: an
 * index, a comparison, a bit operation or an operand of one of these.
 */
export function emitNumber(body: Body, value: Expression): Expr {
  const known = numberTypeOf({ ...body.em.facts.of(value), mayBeNegativeZero: false });
  const isComputed = value.kind === "arithmetic" && value.type.kind === "number";
  const number = isComputed ? emitNumeric(body, value, known) : toNumber(emit(body, value));
  return is(number.type, DOUBLE) ? convert(body, number, known) : number;
}

/** JavaScript's `ToInt32`. Java's casts do the same within their range. */
export function emitInt32(body: Body, value: Expression): Expr {
  const fact = body.em.facts.of(value);
  if (isQuotient(body, value) && isWithinInt(fact)) return emitQuotient(body, value, "trunc", INT);
  if (value.kind === "literal" && typeof value.value === "number") return constant(value.value | 0);
  if (value.kind === "arithmetic" && ["+", "-", "*"].includes(value.operator)) {
    // Where JavaScript's result is exact, its low bits are those of Java's, which wraps around.
    if ([value, value.left, value.right].every((each) => isSafeInteger(body.em.facts.of(each)))) {
      const [left, right] = operandsOf(body, value, (each) => emitInt32(body, each));
      return binary(left, value.operator, right, INT);
    }
  }
  const number = emitNumber(body, value);
  if (number.kind === "call" && number.name === "toUnsignedLong" && number.owner?.name === INTEGER.name)
    return number.args[0];
  const read = number.kind === "cast" ? number.value : number;
  const holder = read.kind === "call" && read.name === "get" ? read.target?.type : undefined;
  if (holder && WORD_ARRAYS.some((each) => is(holder, each))) return { ...read, name: "getInt", type: INT } as Expr;
  if (!is(number.type, DOUBLE)) return toInt32(number);
  if (isWithinInt(fact)) return cast(number, INT);
  return toInt32(isWithin(fact, -(2 ** 62), 2 ** 62) ? cast(number, java.LONG) : number);
}

export function emitArithmetic(body: Body, value: Expression<"arithmetic">): Expr {
  if (value.type.kind === "number") return emitNumeric(body, value, numberTypeOf(body.em.facts.of(value)));
  const [dynamicName, bigintName] = METHODS[value.operator];
  if (value.type.kind !== "bigint")
    return helper(`Operators.${dynamicName}`, OBJECT, ...operandsOf(body, value, (each) => emitAs(body, each, OBJECT)));
  const [left, right] = operandsOf(body, value, (each) => emitAs(body, each, BIG_INTEGER));
  return bigintName.includes(".")
    ? helper(bigintName, BIG_INTEGER, left, right)
    : call(left, bigintName, [right], BIG_INTEGER);
}

function operandsOf(body: Body, value: Expression<"arithmetic">, emitOne: (each: Expression) => Expr): Expr[] {
  return body.operands([() => emitOne(value.left), () => emitOne(value.right)]);
}

function emitNumeric(body: Body, value: Expression<"arithmetic">, result: JavaType): Expr {
  const { operator } = value;
  if (["&", "|", "^", "<<", ">>", ">>>"].includes(operator)) {
    const [left, right] = operandsOf(body, value, (each) => emitInt32(body, each));
    const isIdentity = right.kind === "literal" && right.value === 0 && operator !== "&";
    const bits = isIdentity ? left : binary(left, operator, right, INT);
    const isUnsigned = operator === ">>>" && !is(result, INT);
    return isUnsigned ? staticCall(INTEGER, "toUnsignedLong", [bits], java.LONG) : bits;
  }
  const isExact = java.isInteger(result) && operator !== "/" && operator !== "**";
  const [left, right] = operandsOf(body, value, (each) =>
    isExact ? emitNumber(body, each) : toNumber(emit(body, each)),
  );
  const type = isExact ? java.widest(result, left.type, right.type) : DOUBLE;
  const method = operator === "**" ? "JsMath.pow" : operator === "%" && is(type, DOUBLE) && "Operators.remainder";
  const computed = method ? helper(method, DOUBLE, loose(left), loose(right)) : inType(left, operator, right, type);
  // A small remainder is worth narrowing. Other results mostly go back to where their operands came from.
  return java.isInteger(computed.type) && operator !== "%" ? computed : convert(body, computed, result);
}

/** Java widens one operand to the other, so a cast is needed only if neither has the type. */
function inType(left: Expr, operator: string, right: Expr, type: JavaType): Expr {
  if (is(java.widest(left.type, right.type), type)) return binary(left, operator, right, type);
  return right.kind === "literal"
    ? binary(left, operator, cast(right, type), type)
    : binary(cast(left, type), operator, right, type);
}

export function emitUnary(body: Body, value: Expression<"unary">): Expr {
  const { operator, type } = value;
  const name = operator === "-" ? "negate" : "not";
  if (type.kind === "bigint") return call(emitAs(body, value.value, BIG_INTEGER), name, [], BIG_INTEGER);
  if (type.kind !== "number") return helper(`Operators.${name}`, OBJECT, toObject(emit(body, value.value)));
  if (operator === "~") return { kind: "prefix", operator, value: emitInt32(body, value.value), type: INT };
  const operand = toNumber(emit(body, value.value));
  const result = java.widest(numberTypeOf(body.em.facts.of(value)), operand.type);
  // A sign change alone would leave the bits of `undefined` in what should be NaN.
  const mayBeUndefined = is(operand.type, DOUBLE) && !body.em.facts.of(value.value).isDefined;
  const number = mayBeUndefined ? helper("Intrinsics.defined", DOUBLE, operand) : convert(body, operand, result);
  return operator === "+" ? number : { kind: "prefix", operator, value: number, type: result };
}

/** A function of `Math` as Java's own, where that gives the same. */
export function emitJavaMath(body: Body, value: Expression<"library">): Expr | undefined {
  const { owner, name, args = [] } = value;
  const exact = emitIntegerMath(body, value);
  if (exact || owner !== "JsMath" || args.length !== 1 || args[0].spread || !SAME_IN_JAVA.has(name)) return exact;
  // The runtime's versions differ only in keeping the bits of `undefined` out of their results.
  if (args[0].value.type.kind !== "number" || !body.em.facts.of(args[0].value).isDefined) return undefined;
  return staticCall(MATH, name, [convert(body, toNumber(emit(body, args[0].value)), DOUBLE)], DOUBLE);
}

/** A function of `Math` in Java's own integer arithmetic, where that gives the same. */
function emitIntegerMath(body: Body, value: Expression<"library">): Expr | undefined {
  const { owner, name, args = [] } = value;
  const result = numberTypeOf(body.em.facts.of(value));
  if (owner !== "JsMath" || !java.isInteger(result) || args.some((argument) => argument.spread)) return undefined;
  const values = args.map((argument) => argument.value);
  const operands = (emitOne: typeof emitNumber): Expr[] =>
    body.operands(values.map((each) => () => emitOne(body, each)));
  if (name === "imul" && values.length === 2) return operands(emitInt32).reduce((a, b) => binary(a, "*", b, INT));
  if ((name === "floor" || name === "trunc") && values.length === 1) {
    if (isQuotient(body, values[0])) return emitQuotient(body, values[0], name, result);
    const isTruncated = name === "trunc" || body.em.facts.of(values[0]).low >= 0;
    return isTruncated ? convert(body, emitNumber(body, values[0]), result) : undefined;
  }
  if (name === "abs" ? values.length !== 1 : name !== "min" && name !== "max") return undefined;
  const numbers = operands(emitNumber);
  const type = java.widest(result, ...numbers.map((number) => number.type));
  const converted = numbers.map((number) => convert(body, number, type));
  const chosen =
    name === "abs"
      ? staticCall(MATH, name, converted, type)
      : converted.reduce((a, b) => staticCall(MATH, name, [a, b], type));
  return convert(body, chosen, result);
}

/** Whether it divides an integer by a positive one. */
function isQuotient(body: Body, value: Expression): value is Expression<"arithmetic"> & { readonly operator: "/" } {
  if (value.kind !== "arithmetic" || value.operator !== "/") return false;
  const [dividend, divisor] = [value.left, value.right].map((each) => body.em.facts.of(each));
  return isSafeInteger(dividend) && isSafeInteger(divisor) && divisor.low > 0;
}

function emitQuotient(
  body: Body,
  value: Expression<"arithmetic">,
  rounding: "floor" | "trunc",
  result: JavaType,
): Expr {
  const [left, right] = operandsOf(body, value, (each) => emitNumber(body, each));
  const type = java.widest(left.type, right.type);
  const quotient =
    rounding === "trunc" || body.em.facts.of(value.left).low >= 0
      ? binary(left, "/", right, type)
      : staticCall(MATH, "floorDiv", [convert(body, left, type), convert(body, right, type)], type);
  return convert(body, quotient, result);
}
