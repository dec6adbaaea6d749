import type { ClassMember, Expr, MethodDeclaration, Parameter } from "../java/ast.ts";
import { cast, constant, give, helper, nameOf, overriding, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type ClassType, type JavaType } from "../java/types.ts";
import { Body } from "./body.ts";
import { MAX_DIRECT_ARGUMENTS } from "./calls.ts";
import { convert } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import type { Signature } from "./signatures.ts";

const { DOUBLE, OBJECT } = java;

/**
 * The interface for a lambda with this signature, and the signature that it really has. Numbers stay unboxed. Every
 * such interface is a `JsFunction` that answers any call, so a function never needs an adapter that would break `===`.
 */
export function functionInterface(em: Emitter, wanted: Signature): { type: ClassType; signature: Signature } {
  const parameters = wanted.parameters.map((type) => (java.isNumeric(type) ? DOUBLE : java.boxed(type)));
  const result = java.isNumeric(wanted.result) ? DOUBLE : OBJECT;
  const nameOfKind = (type: JavaType): string => (is(type, DOUBLE) ? "Number" : "Value");
  const inputs = parameters.map(nameOfKind).join("") + (wanted.rest ? "Rest" : "");
  const name = `${inputs || "Nothing"}To${nameOfKind(result)}`;
  const signature = { parameters, rest: wanted.rest, result };
  const raw = em.once(functionInterface, name, () => declare(em, name, signature));
  const args = [
    ...parameters.filter((type) => !is(type, DOUBLE)),
    ...(wanted.rest ? [java.argumentOf(wanted.rest)] : []),
  ];
  return { type: { ...raw, args }, signature };
}

/** Where callers already name a method with this very signature, a lambda is that method: one dispatch, not two. */
export function abstractMethodName(parameters: readonly Parameter[], result: JavaType): string {
  const isNumeric = is(result, DOUBLE) && parameters.every(({ type }) => is(type, DOUBLE));
  return isNumeric && [1, 2].includes(parameters.length) ? "callNumber" : "invoke";
}

function declare(em: Emitter, name: string, { parameters, rest, result }: Signature): ClassType {
  const raw = em.names.claim(name, undefined, "functions");
  em.types.declareFunctionType(raw);
  const variables: JavaType[] = [];
  const nextVariable = (): JavaType =>
    variables[variables.push({ kind: "variable", name: `T${variables.length + 1}` }) - 1];
  const own = parameters.map((type, index): Parameter => ({
    name: `p${index + 1}`,
    type: is(type, DOUBLE) ? type : nextVariable(),
  }));
  const others = rest && { name: "others", type: java.runtimeType("JsArray", nextVariable()) };
  const body = new Body(em, raw);
  const ownName = abstractMethodName(others ? [...own, others] : own, result);

  const entry = (
    methodName: string,
    given: Parameter[],
    type: JavaType,
    argumentAt: (index: number) => Expr,
  ): MethodDeclaration => {
    const args = own.map((parameter, index) => {
      const value = convert(body, argumentAt(index), is(parameter.type, DOUBLE) ? DOUBLE : OBJECT);
      return is(parameter.type, DOUBLE) ? value : cast(value, parameter.type);
    });
    if (others) args.push(helper("JsFunction.rest", others.type, nameOf(given[0]), constant(own.length)));
    const invoked: Expr = { kind: "call", name: ownName, args, type: result };
    return overriding({
      kind: "method",
      modifiers: ["default"],
      name: methodName,
      result: type,
      parameters: given,
      body: [give(convert(body, invoked, type))],
    });
  };
  const direct = (methodName: string, count: number, type: JavaType, gives = type): MethodDeclaration => {
    const given = Array.from({ length: count }, (_, index) => ({ name: "abcd"[index], type }));
    return entry(methodName, given, gives, (index) => (given[index] ? nameOf(given[index]) : UNDEFINED_VALUE));
  };
  const all = { name: "arguments", type: java.OBJECT_ARRAY };
  const members: ClassMember[] = [
    {
      kind: "method",
      modifiers: [],
      name: ownName,
      result,
      parameters: others ? [...own, others] : own,
      body: undefined,
    },
    entry("apply", [all], OBJECT, (index) => helper("JsFunction.argument", OBJECT, nameOf(all), constant(index))),
  ];
  if (!rest) {
    for (let count = 0; count <= MAX_DIRECT_ARGUMENTS; count++) members.push(direct("call", count, OBJECT));
    for (const count of is(result, DOUBLE) ? [1, 2] : []) {
      if (ownName !== "callNumber" || count !== own.length) members.push(direct("callNumber", count, DOUBLE));
      members.push(direct("callForNumber", count, OBJECT, DOUBLE));
    }
    members.push(
      overriding({
        kind: "method",
        modifiers: ["default"],
        name: "arity",
        result: java.INT,
        parameters: [],
        body: [give(constant(own.length))],
      }),
    );
  }
  em.declarations.push({
    type: { ...raw, args: variables },
    keyword: "interface",
    interfaces: [java.JS_FUNCTION],
    members,
  });
  return raw;
}
