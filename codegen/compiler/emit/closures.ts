import type { FunctionDef } from "../ir/program.ts";
import type { Expr } from "../java/ast.ts";
import { cast } from "../java/build.ts";
import { Body } from "./body.ts";
import { functionInterface } from "./function-interfaces.ts";
import { emitFunction } from "./functions.ts";
import { restType } from "./signatures.ts";
import { holderOf } from "./variables.ts";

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
  const { parameters, body } = emitFunction(lambdaBody(outer, fn), fn, signature);
  return cast({ kind: "lambda", parameters: parameters.map(({ name }) => name), body, type }, type);
}
