import type { Argument, Expression } from "../ir/nodes.ts";
import { rootOf, type ClassDef } from "../ir/program.ts";
import { ITERATOR_KEY } from "../ir/types.ts";
import type { Expr } from "../java/ast.ts";
import { call, constant, helper, loose, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import { arrange, expandTuples } from "./arguments.ts";
import type { Body } from "./body.ts";
import { constructorSignature, secondPhaseName } from "./constructors.ts";
import { convert, toObject, valueOfCall } from "./conversions.ts";
import { emit, emitAs, emitTyped } from "./expressions.ts";
import { callLibrary, emitOperands } from "./library-calls.ts";
import { callLifted } from "./lifted-functions.ts";
import { emitArray } from "./literals.ts";
import { capturedArguments } from "./local-classes.ts";
import { libraryClassOf, memberOf, readMember } from "./members.ts";

const { DOUBLE, OBJECT } = java;
export const MAX_DIRECT_ARGUMENTS = 4;
const UNBOXED_FORMS = new Map([
  ["push", { name: "pushNumber", arity: 1, type: java.INT }],
  ["pop", { name: "popNumber", arity: 0, type: DOUBLE }],
  ["shift", { name: "shiftNumber", arity: 0, type: DOUBLE }],
]);
const ON_EVERY_VALUE = new Set(["toString", "valueOf", "hasOwnProperty", "toLocaleString"]);

export function emitCall(body: Body, { callee, args, type }: Expression<"call">): Expr {
  if (callee.kind === "variable" && body.em.captures.methodOf(callee.variable)) {
    return valueOfCall(
      body,
      callLifted(body, callee.variable, (signature) => arrange(body, args, signature)),
    );
  }
  return callFunction(body, () => convert(body, emit(body, callee), java.JS_FUNCTION), args, type.kind === "number");
}

function callFunction(body: Body, callee: () => Expr, given: readonly Argument[], givesNumber: boolean): Expr {
  const args = expandTuples(body, given);
  if (args.length > MAX_DIRECT_ARGUMENTS || args.some((argument) => argument.spread)) {
    const [target, array] = body.operands([callee, () => emitArgumentArray(body, args)]);
    return call(target, "apply", [array], OBJECT);
  }
  const [target, ...values] = body.operands([
    callee,
    ...args.map(
      ({ value }) =>
        () =>
          emit(body, value),
    ),
  ]);
  const objects = values.map((value) => loose(toObject(value)));
  if (!givesNumber || ![1, 2].includes(values.length)) return call(target, "call", objects, OBJECT);
  const isNumeric = values.every((value) => java.isNumeric(value.type));
  return isNumeric ? call(target, "callNumber", values, DOUBLE) : call(target, "callForNumber", objects, DOUBLE);
}

function emitArgumentArray(body: Body, args: readonly Argument[]): Expr {
  if (args.some((argument) => argument.spread))
    return call(emitArray(body, args, OBJECT), "toArray", [], java.OBJECT_ARRAY);
  const elements = body
    .operands(
      args.map(
        ({ value }) =>
          () =>
            emitAs(body, value, OBJECT),
      ),
    )
    .map(loose);
  return { kind: "newArray", elements, type: java.OBJECT_ARRAY };
}

export function emitMethodCall(body: Body, { target, name, args, type, span }: Expression<"callMethod">): Expr {
  const receiver = emitTyped(body, target);
  const member = memberOf(body, receiver.type, name);
  if (member?.kind === "method") {
    const [object, ...values] = arrange(body, args, member, () => receiver);
    return valueOfCall(body, call(object, member.javaName, values, member.result));
  }
  if (member) {
    const callee = (): Expr => convert(body, readMember(body, receiver, name, java.JS_FUNCTION), java.JS_FUNCTION);
    return callFunction(body, callee, args, type.kind === "number");
  }
  const expected = body.em.types.stored(type);
  const library = libraryClassOf(body, receiver.type);
  if (library && name === ITERATOR_KEY)
    return helper("JsIterator.of", java.runtimeType("JsIterator", OBJECT), toObject(receiver));
  const isOverridable = receiver.kind !== "this" && is(receiver.type, java.runtimeType("JsError"));
  const isGenerated = body.em.types.generatedFor(receiver.type) !== undefined;
  const isSuper = receiver.kind === "this" && receiver.keyword === "super";
  if (!library || isOverridable || (isGenerated && !isSuper)) {
    const [object, array] = body.operands([() => receiver, () => emitArgumentArray(body, args)]);
    return helper("Dynamic.invoke", OBJECT, toObject(object), constant(name), array);
  }
  const [object, ...values] = emitOperands(body, () => receiver, args);
  const unboxed =
    is(library, java.JS_ARRAY) && is(java.argumentOf(library), java.BOXED_DOUBLE) ? UNBOXED_FORMS.get(name) : undefined;
  if (unboxed?.arity === values.length && values.every((value) => java.isNumeric(value.type))) {
    return call(object, unboxed.name, values, unboxed.type);
  }
  const found = callLibrary(body, { receiver: object, library, name, args: values, expected });
  if (found) return valueOfCall(body, found);
  if ((ON_EVERY_VALUE.has(name) || name.startsWith("@@")) && !values.some((value) => value.isSpread)) {
    return helper("Dynamic.invoke", OBJECT, toObject(object), constant(name), {
      kind: "newArray",
      elements: values.map(toObject),
      type: java.OBJECT_ARRAY,
    });
  }
  body.em.reporter.report("unsupportedLibrary", span, name);
  return UNDEFINED_VALUE;
}

export function emitConstruct(body: Body, definition: ClassDef, args: readonly Argument[]): Expr {
  const own = arrange(body, args, constructorSignature(body.em, definition));
  return construct(body, definition, [...own, ...capturedArguments(body, definition)]);
}

export function construct(body: Body, definition: ClassDef, args: readonly Expr[]): Expr {
  const type = body.em.types.classType(definition);
  if (!body.em.twoPhase.has(rootOf(definition))) return { kind: "new", type, args };
  return call({ kind: "new", type, args: [] }, secondPhaseName(body.em, definition), args, type);
}
