import type { Expr } from "../java/ast.ts";
import {
  binary,
  call,
  cast,
  constant,
  helper,
  loose,
  negate,
  NULL_VALUE,
  nullOf,
  run,
  runtimeField,
  staticCall,
  UNDEFINED_VALUE,
} from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import { hasEffects } from "../java/walk.ts";
import type { Body } from "./body.ts";
import { fromCode, toCode } from "./characters.ts";

const { BOOLEAN, DOUBLE, OBJECT, STRING } = java;

export const JS_NULL = runtimeField("Js.NULL", OBJECT);
export const UNDEFINED_NUMBER = runtimeField("Js.UNDEFINED", DOUBLE);

/** Any value converts to any type. One that does not fit throws when it runs. */
export function convert(body: Body, value: Expr, to: JavaType): Expr {
  const from = value.type;
  if (to.kind === "nothing") return convert(body, value, OBJECT);
  if (java.isIdentical(from, to)) return java.holdsNull(from) === java.holdsNull(to) ? value : { ...value, type: to };
  if (is(to, OBJECT)) return toObject(value);
  if (is(from, java.CHARACTER)) return convert(body, fromCode(value), to);
  if (is(to, java.CHARACTER)) return toCode(convert(body, value, STRING));
  if (is(to, java.TEXT_BUFFER)) {
    const isEmpty = value.kind === "literal" && value.value === "";
    return { kind: "new", type: java.TEXT_BUFFER, args: isEmpty ? [] : [loose(convert(body, value, STRING))] };
  }
  if (from.kind === "nothing") return fromNothing(body, value, to);
  if (to.kind === "primitive") return toPrimitive(body, value, to);
  if (from.kind === "primitive") {
    const box = java.isNumeric(from) ? boxNumber(value) : cast(value, java.BOXED_BOOLEAN, true);
    return convert(body, box, to);
  }
  if (is(from, OBJECT)) return cast(java.holdsNull(to) ? helper("Js.toNullable", OBJECT, value) : value, to);
  const { types } = body.em;
  if (types.mayBeAbsent(from) || types.mayBeAbsent(to)) return cast(cast(value, OBJECT), to);
  const isUpcast = types.isSubtype(from, to);
  if (isUpcast && (to.kind !== "class" || to.args.length === 0 || !is(from, to))) return cast(value, to, true);
  const isLegal =
    !is(from, to) &&
    (types.isSubtype(to, from) || [from, to].every((type) => types.generatedFor(type)?.kind === "interface"));
  return cast(
    isLegal ? value : cast(value, is(from, to) && to.kind === "class" ? java.classType(to.name) : OBJECT),
    to,
  );
}

/** A variable or field as a value. A buffer never leaves the place that it is kept in. */
export function fromBuffer(place: Expr): Expr {
  return is(place.type, java.TEXT_BUFFER) ? call(place, "toString", [], STRING) : place;
}

/** The encoding that containers and function values use. */
export function toObject(value: Expr): Expr {
  const { type } = value;
  if (is(type, OBJECT)) return value;
  if (is(type, java.CHARACTER)) return toObject(fromCode(value));
  if (is(type, java.TEXT_BUFFER)) return toObject(fromBuffer(value));
  if (type.kind === "nothing") return type.name === "null" ? JS_NULL : nullOf(OBJECT);
  if (java.holdsNull(type)) return helper("Js.fromNullable", OBJECT, value);
  return cast(java.isNumeric(type) ? boxNumber(value) : value, OBJECT, true);
}

function boxNumber(value: Expr): Expr {
  return helper("Js.box", java.BOXED_DOUBLE, loose(value));
}

function fromNothing(body: Body, value: Expr, to: JavaType): Expr {
  if (is(to, DOUBLE)) return UNDEFINED_NUMBER;
  const fits = to.kind !== "primitive" && (is(value.type, java.NULL) || !java.holdsNull(to));
  return fits ? nullOf(to) : convert(body, toObject(value), to);
}

function toPrimitive(body: Body, value: Expr, to: JavaType): Expr {
  const from = value.type;
  if (is(to, BOOLEAN)) return helper("Js.unboxBoolean", BOOLEAN, toObject(value));
  if (java.isNumeric(from))
    return cast(java.isNumeric(loose(value).type) ? loose(value) : value, to, is(java.widest(from, to), to));
  const reference = from.kind === "class" ? { ...value, type: java.withNull(from, false) } : value;
  return convert(body, helper("Js.unbox", DOUBLE, toObject(reference)), to);
}

/** JavaScript's `ToNumber`, as arithmetic applies it. */
export function toNumber(value: Expr): Expr {
  return java.isNumeric(value.type) ? value : helper("Js.toNumber", DOUBLE, toObject(value));
}

/** Whether two values of this type are the same only if they are one object. */
export function hasIdentity(type: JavaType): boolean {
  const byValue = [OBJECT, STRING, java.BOXED_DOUBLE, java.BOXED_BOOLEAN, java.BIG_INTEGER];
  return type.kind === "class" && !byValue.some((each) => is(type, each));
}

export function truthy(value: Expr): Expr {
  const { type } = value;
  if (is(type, BOOLEAN)) return value;
  if (type.kind === "nothing") return constant(false);
  if (java.isInteger(type)) return binary(value, "!=", constant(0));
  if (hasIdentity(type)) return binary(value, "!=", NULL_VALUE);
  if (!is(type, java.BOXED_BOOLEAN)) return helper("Js.truthy", BOOLEAN, value);
  if (value.kind === "call" && value.name === "getFlag" && value.target && is(value.target.type, java.JS_ARRAY))
    return { ...value, name: "isTrue", type: BOOLEAN };
  return call({ kind: "staticField", owner: java.BOXED_BOOLEAN, name: "TRUE", type }, "equals", [value], BOOLEAN);
}

/** Tests for `null`, `undefined` or either. */
export function isNothing(body: Body, value: Expr, wanted: "null" | "undefined" | "either"): Expr {
  const { type } = value;
  if (type.kind === "nothing") return constant(wanted === "either" || wanted === type.name);
  if (is(type, OBJECT)) {
    if (wanted === "either") return helper("Js.isNullish", BOOLEAN, value);
    return binary(value, "==", wanted === "null" ? JS_NULL : NULL_VALUE);
  }
  const meaning = java.holdsNull(type) ? "null" : "undefined";
  const canMatch = (wanted === "either" || wanted === meaning) && (type.kind !== "primitive" || is(type, DOUBLE));
  if (canMatch) return is(type, DOUBLE) ? helper("Js.isUndefined", BOOLEAN, value) : binary(value, "==", NULL_VALUE);
  discard(body, value);
  return constant(false);
}

export function isPresent(body: Body, value: Expr): Expr {
  return negate(isNothing(body, value, "either"));
}

/** An operand of Java's string `+` that reads as JavaScript would write it. */
export function toText(value: Expr, isDefined: boolean): Expr {
  const { type } = value;
  if (type.kind === "nothing") return constant(type.name);
  const printsAlike =
    java.isInteger(type) || is(type, BOOLEAN) || (is(type, STRING) && (isDefined || java.holdsNull(type)));
  return printsAlike ? value : helper("Js.toStr", STRING, is(type, DOUBLE) ? value : toObject(value));
}

export function toInt32(value: Expr): Expr {
  if (is(value.type, java.INT)) return value;
  if (value.kind === "literal" && typeof value.value === "number") return constant(value.value | 0);
  return is(value.type, java.LONG) ? cast(value, java.INT) : helper("Js.toInt32", java.INT, toNumber(value));
}

export function bigIntegerOf(value: bigint): Expr {
  const { BIG_INTEGER } = java;
  if (!Number.isSafeInteger(Number(value))) return { kind: "new", type: BIG_INTEGER, args: [constant(String(value))] };
  return staticCall(BIG_INTEGER, "valueOf", [{ kind: "literal", value: Number(value), type: java.LONG }], BIG_INTEGER);
}

/** Evaluates a value for its effects alone. */
export function discard(body: Body, value: Expr): void {
  if (value.kind === "cast" && value.isImplicit) return discard(body, value.value);
  if (["call", "new", "assign", "postfix"].includes(value.kind)) body.add(run(value));
  else if (value.kind === "cast" && hasEffects(value.value)) discard(body, value.value);
  else if (hasEffects(value) || value.kind === "field") body.add(run(helper("Js.discard", java.VOID, value)));
}

/** A call to a `void` method has no value in Java, so it runs as a statement and gives `undefined`. */
export function valueOfCall(body: Body, value: Expr): Expr {
  if (!is(value.type, java.VOID)) return value;
  body.add(run(value));
  return UNDEFINED_VALUE;
}
