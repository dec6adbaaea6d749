import type { ArithmeticOperator, Expression } from "../ir/nodes.ts";
import type { Expr } from "../java/ast.ts";
import { binary, call, cast, helper, loose, staticCall } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert, toInt32, toNumber, toObject } from "./conversions.ts";
import { emit, emitAs } from "./expressions.ts";
import { numberTypeOf } from "./signatures.ts";

const { BIG_INTEGER, DOUBLE, INT, OBJECT } = java;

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

/** A number in the narrowest Java type that is known to hold it. */
export function emitNumber(body: Body, value: Expression): Expr {
  const number = toNumber(emit(body, value));
  const known = numberTypeOf(body.em.facts.of(value));
  return is(java.widest(known, number.type), known) ? number : convert(body, number, known);
}

export function emitArithmetic(body: Body, value: Expression<"arithmetic">): Expr {
  const { operator, type } = value;
  const operands = (emitOne: (each: Expression) => Expr): Expr[] =>
    body.operands([() => emitOne(value.left), () => emitOne(value.right)]);
  const [dynamicName, bigintName] = METHODS[operator];
  if (type.kind === "bigint") {
    const [left, right] = operands((each) => emitAs(body, each, BIG_INTEGER));
    return bigintName.includes(".")
      ? helper(bigintName, BIG_INTEGER, left, right)
      : call(left, bigintName, [right], BIG_INTEGER);
  }
  if (type.kind !== "number")
    return helper(`Operators.${dynamicName}`, OBJECT, ...operands((each) => emitAs(body, each, OBJECT)));

  const result = numberTypeOf(body.em.facts.of(value));
  if (["&", "|", "^", "<<", ">>", ">>>"].includes(operator)) {
    const [left, right] = operands((each) => toInt32(emitNumber(body, each)));
    const isIdentity = right.kind === "literal" && right.value === 0 && operator !== "&";
    const bits = isIdentity ? left : binary(left, operator, right, INT);
    const isUnsigned = operator === ">>>" && !is(result, INT);
    return isUnsigned ? staticCall(java.classType("java/lang/Integer"), "toUnsignedLong", [bits], java.LONG) : bits;
  }
  const isExact = java.isInteger(result);
  const [left, right] = operands((each) => (isExact ? emitNumber(body, each) : toNumber(emit(body, each))));
  if (operator === "**") return helper("JsMath.pow", DOUBLE, loose(left), loose(right));
  if (operator === "%" && !isExact) return helper("Operators.remainder", DOUBLE, loose(left), loose(right));
  return convert(body, inType(left, operator, right, java.widest(result, left.type, right.type)), result);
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
  const operand = emitNumber(body, value.value);
  if (operator === "~") return { kind: "prefix", operator, value: toInt32(operand), type: INT };
  const result = java.widest(numberTypeOf(body.em.facts.of(value)), operand.type);
  // A sign change alone would leave the bits of `undefined` in what should be NaN.
  const mayBeUndefined = is(operand.type, DOUBLE) && !body.em.facts.of(value.value).isDefined;
  const number = mayBeUndefined ? helper("Intrinsics.defined", DOUBLE, operand) : convert(body, operand, result);
  return operator === "+" ? number : { kind: "prefix", operator, value: number, type: result };
}

/** `Math.floor(a / b)`, `min`, `max` and `abs` of integers, in Java's own integer arithmetic. */
export function emitIntegerMath(body: Body, value: Expression<"library">): Expr | undefined {
  const result = numberTypeOf(body.em.facts.of(value));
  const values = value.args?.map((argument) => argument.value) ?? [];
  if (value.owner !== "JsMath" || !java.isInteger(result)) return undefined;
  const [first] = values;
  const isQuotient = value.name === "floor" && first.kind === "arithmetic" && first.operator === "/";
  const arity = value.name === "abs" ? 1 : ["min", "max"].includes(value.name) ? 2 : undefined;
  if (!isQuotient && values.length !== arity) return undefined;
  const operands = body.operands(
    (isQuotient ? [first.left, first.right] : values).map((each) => () => emitNumber(body, each)),
  );
  const type = java.widest(result, ...operands.map((operand) => operand.type));
  if (isQuotient && body.em.facts.of(first.left).low >= 0)
    return convert(body, inType(operands[0], "/", operands[1], type), result);
  const args = operands.map((operand) => convert(body, operand, type));
  return convert(
    body,
    staticCall(java.classType("java/lang/Math"), isQuotient ? "floorDiv" : value.name, args, type),
    result,
  );
}
