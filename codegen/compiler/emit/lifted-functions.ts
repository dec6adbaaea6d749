import { lineOf, type FunctionDef, type Variable } from "../ir/program.ts";
import type { Expr, Parameter } from "../java/ast.ts";
import { call, give, loose, nameOf, self, staticCall } from "../java/build.ts";
import * as java from "../java/types.ts";
import { forward } from "./arguments.ts";
import { Body } from "./body.ts";
import { functionObject } from "./closures.ts";
import { convert, valueOfCall } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { functionInterface } from "./function-interfaces.ts";
import { emitFunction } from "./functions.ts";
import { ownSignature, type Signature } from "./signatures.ts";
import { capturedBinding, claimMemberName, holderOf } from "./variables.ts";

interface Lifted {
  readonly fn: FunctionDef;
  readonly name: string;
  readonly signature: Signature;
  /** They follow the function's own arguments. */
  readonly captured: readonly Variable[];
  readonly usesThis: boolean;
}

function liftedOf(em: Emitter, variable: Variable): Lifted {
  return em.once(variable, "method", () => {
    const fn = em.captures.methodOf(variable)!;
    const { captured, usesThis, host } = em.captures.functions.get(fn)!;
    const name = claimMemberName(
      em,
      host,
      variable.name.replace(/^(get|set)_(.)/, (_, prefix: string, first: string) => prefix + first.toUpperCase()),
    );
    return { fn, name, signature: ownSignature(em.types, em.facts, fn), captured: [...captured], usesThis };
  });
}

/** Writes a function that is only ever called by name as a method of the class that it stands in. */
export function emitLiftedFunction(em: Emitter, variable: Variable): void {
  const { fn, name, signature, captured, usesThis } = liftedOf(em, variable);
  const { host } = em.captures.functions.get(fn)!;
  const body = new Body(em, host);
  const extra = captured.map((each): Parameter => {
    const binding = capturedBinding(em, each, body.freshName(each.name));
    body.bindings.set(each, binding);
    return { name: binding.name, type: binding.cell ?? binding.type };
  });
  const emitted = emitFunction(body, fn, signature);
  const isInner = captured.length > 0 && !em.captures.isUsedByOtherHosts(variable);
  const modifiers = usesThis ? ["private"] : [isInner ? "private" : "public", "static"];
  const parameters = [...emitted.parameters, ...extra];
  const doc = variable.doc ?? fn.doc;
  em.extraMembersOf(host).push({
    kind: "method",
    modifiers,
    name,
    result: signature.result,
    parameters,
    body: emitted.body,
    doc,
    line: lineOf(fn.span),
  });
}

export function callLifted(body: Body, variable: Variable, arrange: (signature: Signature) => Expr[]): Expr {
  const { fn, name, signature, captured, usesThis } = liftedOf(body.em, variable);
  const args = [...arrange(signature), ...captured.map((each) => holderOf(body.lookUp(each)!))];
  const owner = body.em.typeOfHost(body.em.captures.functions.get(fn)!.host);
  return usesThis ? call(self(owner), name, args, signature.result) : staticCall(owner, name, args, signature.result);
}

/** A top-level function as a value: one constant, so that it is always the same one. */
export function functionValue(em: Emitter, variable: Variable): Expr {
  return em.once(variable, "value", () => {
    const { fn, name: methodName, signature } = liftedOf(em, variable);
    const { host } = em.captures.functions.get(fn)!;
    const body = new Body(em, host);
    const { type, signature: outer } = functionInterface(em, signature);
    const parameters = [...outer.parameters, ...(outer.rest ? [outer.rest] : [])].map((each, index) => ({
      name: body.freshName(fn.parameters[index]?.name ?? "others"),
      type: each,
    }));
    const statements = body.block(() => {
      const values = parameters.map((each) => nameOf(each));
      const args = signature.rest
        ? [
            ...forward(body, values, { ...signature, rest: undefined }),
            loose(convert(body, values.at(-1)!, signature.rest)),
          ]
        : forward(body, values, signature);
      body.add(
        give(
          convert(
            body,
            valueOfCall(
              body,
              callLifted(body, variable, () => args),
            ),
            outer.result,
          ),
        ),
      );
    });
    const value = functionObject(em, fn, type, { parameters, body: statements }, outer.result);
    const name = claimMemberName(em, host, `${methodName}Function`);
    em.extraMembersOf(host).unshift({
      kind: "field",
      modifiers: ["public", "static", "final"],
      name,
      type: java.JS_FUNCTION,
      value,
      line: lineOf(fn.span),
    });
    return { kind: "staticField", owner: em.typeOfHost(host), name, type: java.JS_FUNCTION };
  });
}
