import type { FunctionDef } from "../ir/program.ts";
import type { Expr } from "../java/ast.ts";
import { cast, constant, give, overriding, publicMethod } from "../java/build.ts";
import { runtimeType, ClassType, JavaType, is, JS_FUNCTION } from "../java/types.ts";
import { Body } from "./body.ts";
import { Emitter } from "./emitter.ts";
import { abstractMethodName, functionInterface } from "./function-interfaces.ts";
import { emitFunction, EmittedFunction } from "./functions.ts";
import { restType } from "./signatures.ts";
import { holderOf } from "./variables.ts";

const FUNCTION_INFO = runtimeType("FunctionInfo");

/** The body of a lambda. Java captures only final variables, so each of the others is copied first. */
export function lambdaBody(outer: Body, fn: FunctionDef): Body {
  const snapshots = [...outer.em.captures.functions.get(fn)!.captured].flatMap((variable) => {
    const binding = outer.lookUp(variable)!;
    if (binding.isFinal) return [];
    const name = outer.freshName(variable.name);
    outer.add({ kind: "local", name, type: binding.cell ?? binding.type, value: holderOf(binding), isSnapshot: true });
    return [[variable, { ...binding, name, isFinal: true }] as const];
  });
  const body = new Body(outer.em, outer.host, outer);
  for (const [variable, binding] of snapshots) body.bindings.set(variable, binding);
  return body;
}

export function emitClosure(outer: Body, fn: FunctionDef): Expr {
  const { types } = outer.em;
  const { type, signature } = functionInterface(outer.em, {
    parameters: fn.parameters.map((parameter) => types.stored(parameter.type)),
    rest: fn.rest && restType(types.of(fn.rest.type)),
    result: types.stored(fn.result),
  });
  const { captured, usesThis, isRepeated } = outer.em.captures.functions.get(fn)!;
  // Java makes a lambda that captures nothing only once, and two closures are never the same.
  const wouldBeShared = isRepeated && captured.size === 0 && !usesThis;
  return functionObject(
    outer.em,
    fn,
    type,
    emitFunction(lambdaBody(outer, fn), fn, signature),
    signature.result,
    wouldBeShared,
  );
}

/** A lambda, or an anonymous class where it needs an identity or a name of its own. */
export function functionObject(
  em: Emitter,
  fn: FunctionDef,
  type: ClassType,
  { parameters, body }: EmittedFunction,
  result: JavaType,
  wouldBeShared = false,
): Expr {
  // The runtime keeps one value for each function of the library, which any program in the JVM may be given.
  const info = (em.usage.showsFunctions || fn.reflected?.isOfLibrary) && fn.reflected;
  if (fn.isTransient || (!wouldBeShared && !info)) {
    return cast({ kind: "lambda", parameters: parameters.map(({ name }) => name), body, type }, type);
  }
  const members = [
    publicMethod(is(type, JS_FUNCTION) ? "apply" : abstractMethodName(parameters, result), result, parameters, body),
  ];
  if (info) {
    const kind = `${fn.isAsync ? "Async" : ""}${fn.isGenerator ? "Generator" : ""}Function`;
    const value: Expr = { kind: "new", type: FUNCTION_INFO, args: [kind, info.name, info.length].map(constant) };
    members.push(publicMethod("$info", FUNCTION_INFO, [], [give(value)]));
  }
  return cast({ kind: "new", type, args: [], body: members.map(overriding) }, type, true);
}
