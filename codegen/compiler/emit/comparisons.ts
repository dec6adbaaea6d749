import type { Expression } from "../ir/nodes.ts";
import { admits, isKind } from "../ir/types.ts";
import type { Expr } from "../java/ast.ts";
import { binary, call, cast, constant, helper, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import { emitNumber } from "./arithmetic.ts";
import type { Body } from "./body.ts";
import { codeBehind, equalCharacters, orderCharacters, toCode } from "./characters.ts";
import { hasIdentity, isNothing, toNumber, toObject } from "./conversions.ts";
import { emit } from "./expressions.ts";
import { readMember } from "./members.ts";

const { BOOLEAN, DOUBLE, OBJECT, STRING } = java;

const CLASS_OF_TYPEOF = new Map([
  ["number", java.BOXED_DOUBLE],
  ["string", STRING],
  ["boolean", java.BOXED_BOOLEAN],
  ["function", java.JS_FUNCTION],
]);

export function emitComparison(body: Body, { operator, left, right }: Expression<"comparison">): Expr {
  const isNumeric =
    [left, right].some((each) => isKind(each.type, "number")) &&
    ![left, right].some((each) => admits(each.type, "bigint") || each.type.kind === "unknown");
  const [a, b] = body.operands(
    [left, right].map((each) => () => (isNumeric ? toNumber(emitCompared(body, each)) : emit(body, each))),
  );
  const both = (type: java.JavaType): boolean =>
    [a, b].every((each) => is(each.type, type) && !java.holdsNull(each.type));
  if (java.isNumeric(a.type) && java.isNumeric(b.type)) return binary(a, operator, b);
  const byCodes = both(STRING) && orderCharacters(a, operator, b, body.em.facts.of(left).isDefined);
  if (byCodes) return byCodes;
  const order = helper("Operators.compare", DOUBLE, ...(both(STRING) ? [a, b] : [toObject(a), toObject(b)]));
  return binary(order, operator, constant(0));
}

export function emitEquals(body: Body, { loose, left, right }: Expression<"equals">): Expr {
  const typeTest = emitTypeTest(body, left, right) ?? (loose ? undefined : emitTagTest(body, left, right));
  if (typeTest) return typeTest;
  const [a, b] = body.operands([() => emitCompared(body, left), () => emitCompared(body, right)]);
  return equalCharacters(a, b) ?? compareValues(body, [a, left], [b, right], loose);
}

function emitCompared(body: Body, value: Expression): Expr {
  return value.kind === "arithmetic" && value.type.kind === "number" ? emitNumber(body, value) : emit(body, value);
}

/** Compares two emitted values, each given with the expression that it came from. */
export function compareValues(
  body: Body,
  [a, left]: [Expr, Expression],
  [b, right]: [Expr, Expression],
  loose: boolean,
): Expr {
  const code = b.type.kind === "nothing" && (loose || b.type.name === "undefined") && codeBehind(a);
  if (code) return binary(code, "==", toCode(UNDEFINED_VALUE));
  if (b.type.kind === "nothing") return compareWithNothing(body, a, left, loose ? "either" : b.type.name);
  if (a.type.kind === "nothing") return compareWithNothing(body, b, right, loose ? "either" : a.type.name);
  const { facts, types } = body.em;
  const both = (type: java.JavaType): boolean => is(a.type, type) && is(b.type, type);
  if (java.isNumeric(a.type) && java.isNumeric(b.type)) {
    const mayBothBeUndefined = both(DOUBLE) && !facts.of(left).isDefined && !facts.of(right).isDefined;
    return mayBothBeUndefined ? helper("Operators.same", BOOLEAN, a, b) : binary(a, "==", b);
  }
  if (both(BOOLEAN)) return binary(a, "==", b);
  const text = [a, b].find((each) => each.kind === "literal" && is(each.type, STRING));
  if (text && (!loose || both(STRING))) return call(text, "equals", [asReference(text === a ? b : a)], BOOLEAN);
  // Java's null may be `null` on one side and `undefined` on the other.
  const mayConfuse =
    !loose &&
    java.holdsNull(a.type) !== java.holdsNull(b.type) &&
    admits((java.holdsNull(a.type) ? right : left).type, "undefined");
  if (both(STRING) && !mayConfuse) return helper("Operators.strictEquals", BOOLEAN, a, b);
  if (hasIdentity(a.type) && hasIdentity(b.type) && !mayConfuse) {
    const areComparable = !is(a.type, b.type)
      ? types.isSubtype(a.type, b.type) || types.isSubtype(b.type, a.type)
      : java.isIdentical(a.type, b.type);
    return binary(areComparable ? a : cast(a, OBJECT), "==", b);
  }
  return helper(loose ? "Operators.looseEquals" : "Operators.strictEquals", BOOLEAN, toObject(a), toObject(b));
}

function asReference(value: Expr): Expr {
  return value.type.kind === "primitive" ? toObject(value) : value;
}

/**
 * Where a type admits neither `null` nor `undefined`, one of them got in past a `!`, and Java's null does not say
 * which. The program asks for the one that it expects.
 */
function compareWithNothing(
  body: Body,
  value: Expr,
  source: Expression,
  wanted: "null" | "undefined" | "either",
): Expr {
  const isUnexplained =
    value.type.kind === "class" &&
    !is(value.type, OBJECT) &&
    !java.holdsNull(value.type) &&
    !admits(source.type, "undefined");
  return isNothing(body, value, isUnexplained ? "either" : wanted);
}

/** `typeof x === "string"`. */
function emitTypeTest(body: Body, left: Expression, right: Expression): Expr | undefined {
  if (left.kind !== "library" || left.name !== "typeOf" || right.kind !== "literal") return undefined;
  const tested = CLASS_OF_TYPEOF.get(String(right.value));
  return tested && { kind: "instanceOf", value: toObject(emit(body, left.args![0].value)), tested, type: BOOLEAN };
}

/** `shape.kind === "circle"` as a test of the class, which spares a call through an interface. */
function emitTagTest(body: Body, left: Expression, right: Expression): Expr | undefined {
  const variant = body.em.analyses.tags.variantOf(left, right);
  if (!variant || left.kind !== "get") return undefined;
  const object = emit(body, left.target);
  const type = body.em.types.concreteType(variant.family);
  if (body.em.types.generatedFor(object.type)?.kind !== "interface" || !body.em.types.isSubtype(type, object.type))
    return undefined;
  // Unlike `instanceof`, this throws for `undefined`.
  const isVariant = binary(call(object, "getClass", [], OBJECT), "==", {
    kind: "classLiteral",
    of: type,
    type: OBJECT,
  });
  if (variant.isSoleTag) return isVariant;
  const tag = readMember(body, cast(object, type), left.name, OBJECT);
  return binary(isVariant, "&&", compareValues(body, [tag, left], [emit(body, right), right], false));
}

export function emitInstanceOf(body: Body, { value, reference }: Expression<"instanceOf">): Expr {
  const { types } = body.em;
  const raw = emit(body, value);
  const tested = types.referenced(reference);
  const isRelated = types.isSubtype(tested, raw.type) || types.isSubtype(raw.type, tested);
  const subject = raw.type.kind !== "class" ? toObject(raw) : isRelated ? raw : cast(raw, OBJECT);
  return { kind: "instanceOf", value: subject, tested, type: BOOLEAN };
}
