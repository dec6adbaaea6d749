import type { Expression } from "../ir/nodes.ts";

import type { Expr } from "../java/ast.ts";
import { binary, constant, loose, negate, NULL_VALUE, self, UNDEFINED_VALUE, when } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import { emitArithmetic, emitUnary } from "./arithmetic.ts";
import type { Body } from "./body.ts";
import { emitCall, emitConstruct, emitMethodCall } from "./calls.ts";
import { fromCode } from "./characters.ts";
import { classValue } from "./classes.ts";
import { emitClosure } from "./closures.ts";
import { emitComparison, emitEquals, emitInstanceOf } from "./comparisons.ts";
import { bigIntegerOf, convert, discard, fromBuffer, isPresent, toObject, toText, truthy } from "./conversions.ts";
import { enumMember, enumObject } from "./enums.ts";
import { emitJavaCall, emitJavaField, emitJavaLambda } from "./java-calls.ts";
import { emitLibraryCall } from "./library-calls.ts";
import { textOf, withoutFolding } from "./java-texts.ts";
import { emitArray, emitRecord, emitStruct } from "./literals.ts";
import { emitAssign, emitGet, emitIndex } from "./members.ts";
import { refined } from "./signatures.ts";
import { emitStatementsInline } from "./statements.ts";
import { variablePlace } from "./variables.ts";

/** Gives the value in whichever Java type it comes in. That may be wider than the checker's type, or narrower. */
export function emit(body: Body, value: Expression): Expr {
  return fromCode(emitStored(body, value));
}

function emitStored(body: Body, value: Expression): Expr {
  const { em } = body;
  switch (value.kind) {
    case "literal":
      return emitLiteral(value);
    case "enumMember":
      return enumMember(em, value.definition, value.name);
    case "enumObject":
      return enumObject(em, value.definition);
    case "variable":
      return fromBuffer(variablePlace(body, value.variable));
    case "this": {
      const { base } = value.definition;
      return value.asSuper && base
        ? self(em.types.referenced(base), "super")
        : self(em.types.classType(value.definition));
    }
    case "classValue":
      return classValue(em, value.definition);
    case "cast":
      return emitCast(body, value);
    case "get":
      return emitGet(body, value);
    case "index":
      return emitIndex(body, value);
    case "assign":
      return emitAssign(body, value, true);
    case "postfix": {
      const place = variablePlace(body, value.variable);
      return { kind: "postfix", operator: value.operator.repeat(2), value: place, type: place.type };
    }
    case "arithmetic":
      return emitArithmetic(body, value);
    case "comparison":
      return emitComparison(body, value);
    case "equals":
      return emitEquals(body, value);
    case "unary":
      return value.operator === "!" ? negate(emitCondition(body, value.value)) : emitUnary(body, value);
    case "logical":
    case "conditional":
      return emitChoice(body, value, refined(em.types.stored(value.type), em.facts.of(value)));
    case "instanceOf":
      return emitInstanceOf(body, value);
    case "concat":
      return emitConcat(body, value);
    case "array":
      return emitArray(body, value.elements, java.argumentOf(em.types.of(value.type)));
    case "struct":
      return emitStruct(body, value);
    case "record":
      return emitRecord(body, value);
    case "closure":
      return emitClosure(body, value.definition);
    case "call":
      return emitCall(body, value);
    case "callMethod":
      return emitMethodCall(body, value);
    case "construct":
      return emitConstruct(body, value.definition, value.args);
    case "library":
      return emitLibraryCall(body, value);
    case "javaCall":
      return emitJavaCall(body, value);
    case "javaField":
      return emitJavaField(body, value);
    case "javaClass":
      return emitClassObject(body, value);
    case "javaLambda":
      return emitJavaLambda(body, value);
    case "await":
    case "yield": {
      const offered = emitAs(body, value.value, java.OBJECT);
      body.add({
        kind: "suspend",
        value: {
          kind: "call",
          name: value.kind === "await" ? "await" : "emit",
          args: [loose(offered)],
          type: java.OBJECT,
        },
      });
      return { kind: "call", name: "received", args: [], type: java.OBJECT };
    }
    case "sequence":
      emitStatementsInline(body, value.statements);
      return emit(body, value.value);
  }
}

export function emitAs(body: Body, value: Expression, type: JavaType): Expr {
  if (value.kind === "conditional" || value.kind === "logical") return emitChoice(body, value, java.storable(type));
  if (value.kind === "sequence") {
    emitStatementsInline(body, value.statements);
    return emitAs(body, value.value, type);
  }
  const raw = emit(body, value);
  // Both are Java's null, so only this check keeps an `undefined` from passing for a `null`.
  const couldBeConfused = java.holdsNull(type) && !java.holdsNull(raw.type) && !body.em.facts.of(value).isDefined;
  return convert(body, couldBeConfused && raw.type.kind === "class" ? toObject(raw) : raw, type);
}

/** Gives the value in the Java type of its checked type, unless it already comes in a narrower one. */
export function emitTyped(body: Body, value: Expression): Expr {
  const raw = emit(body, value);
  if (raw.kind === "this" && raw.keyword === "super") return raw;
  const { types, analyses } = body.em;
  const present = analyses.families.withoutNullish(value.type);
  const wanted = types.of(present);
  if (wanted.kind === "nothing" || is(wanted, java.OBJECT) || (java.isNumeric(raw.type) && java.isNumeric(wanted)))
    return raw;
  const isEnough = types.isSubtype(raw.type, wanted) && (!is(raw.type, wanted) || java.isIdentical(raw.type, wanted));
  const lacksMembers =
    types.generatedFor(wanted)?.kind === "interface" && types.generatedFor(raw.type)?.kind === "concrete";
  return isEnough && !(lacksMembers && value.kind !== "this") ? raw : convert(body, raw, wanted);
}

export function emitCondition(body: Body, value: Expression): Expr {
  if (value.kind !== "logical" || value.operator === "??") return truthy(emit(body, value));
  const left = emitCondition(body, value.left);
  const [statements, right] = body.capture(() => emitCondition(body, value.right));
  if (statements.length === 0) return binary(left, value.operator, right);
  const evaluateRight = (): Expr => (body.addAll(statements), right);
  const isAnd = value.operator === "&&";
  return body.choose(isAnd ? left : negate(left), java.BOOLEAN, evaluateRight, () => constant(!isAnd));
}

/** Emits an expression whose value nobody uses. */
export function emitEffect(body: Body, value: Expression): void {
  const branch = (arm: Expression): ReturnType<Body["block"]> => body.block(() => emitEffect(body, arm));
  if (value.kind === "assign") discard(body, emitAssign(body, value, false));
  else if (value.kind === "sequence") {
    emitStatementsInline(body, value.statements);
    emitEffect(body, value.value);
  } else if (value.kind === "conditional") {
    const condition = emitCondition(body, value.condition);
    const [whenTrue, whenFalse] = [branch(value.whenTrue), branch(value.whenFalse)];
    body.add(whenTrue.length === 0 ? when(negate(condition), whenFalse) : when(condition, whenTrue, whenFalse));
  } else if (value.kind === "logical") {
    const stops = value.operator === "??" ? isPresent(body, emit(body, value.left)) : emitCondition(body, value.left);
    body.add(when(value.operator === "&&" ? stops : negate(stops), branch(value.right)));
  } else discard(body, emit(body, value));
}

function emitLiteral({ value }: Expression<"literal">): Expr {
  if (value === undefined || value === null) return value === null ? NULL_VALUE : UNDEFINED_VALUE;
  if (typeof value === "bigint") return bigIntegerOf(value);
  return typeof value === "string" ? textOf(value) : constant(value);
}

function emitCast(body: Body, { value, type }: Expression<"cast">): Expr {
  const raw = emit(body, value);
  const wanted = body.em.types.stored(type);
  const staysAsItIs = (java.isNumeric(raw.type) && java.isNumeric(wanted)) || is(wanted, java.OBJECT);
  return staysAsItIs
    ? raw
    : convert(body, raw, is(raw.type, java.BOXED_BOOLEAN) && is(wanted, java.BOOLEAN) ? raw.type : wanted);
}

function emitChoice(body: Body, value: Expression<"conditional" | "logical">, type: JavaType): Expr {
  const arm = (each: Expression) => (): Expr => emitAs(body, each, type);
  if (value.kind === "conditional") {
    return body.choose(emitCondition(body, value.condition), type, arm(value.whenTrue), arm(value.whenFalse));
  }
  const { operator, left, right } = value;
  const isBoolean = (each: Expression): boolean =>
    each.type.kind === "boolean" && (is(type, java.BOOLEAN) || body.em.facts.of(each).isDefined);
  if (operator !== "??" && isBoolean(left) && isBoolean(right)) return convert(body, emitCondition(body, value), type);
  const first = body.reusable(emit(body, left));
  const kept = (): Expr =>
    convert(
      body,
      operator === "&&" && !java.is(first.type, type) ? toObject(first) : withoutNull(first, operator),
      type,
    );
  if (operator === "&&") return body.choose(truthy(first), type, arm(right), kept);
  return body.choose(operator === "??" ? isPresent(body, first) : truthy(first), type, kept, arm(right));
}

function withoutNull(value: Expr, operator: string): Expr {
  return value.type.kind === "class" && operator !== "&&"
    ? { ...value, type: java.withNull(value.type, false) }
    : value;
}

function emitConcat(body: Body, { parts }: Expression<"concat">): Expr {
  const present = parts.filter((part) => part.kind !== "literal" || part.value !== "");
  const texts = body.operands(present.map((part) => () => toText(emit(body, part), body.em.facts.of(part).isDefined)));
  const isText = (each: Expr | undefined): boolean => each !== undefined && is(each.type, java.STRING);
  const startsAsText =
    texts.length > 1 ? isText(texts[0]) || isText(texts[1]) : isText(texts[0]) && !java.holdsNull(texts[0].type);
  return withoutFolding(startsAsText ? texts : [constant(""), ...texts]).reduce((left, right) =>
    binary(left, "+", right, java.STRING),
  );
}

function emitClassObject(body: Body, { reference }: Expression<"javaClass">): Expr {
  const of = body.em.types.referenced(reference);
  return { kind: "classLiteral", of, type: java.classType("java/lang/Class", of) };
}
