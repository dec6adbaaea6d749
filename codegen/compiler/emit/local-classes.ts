import type { ClassDef, Variable } from "../ir/program.ts";
import type { ClassMember, Expr, Parameter, Stmt } from "../java/ast.ts";
import { assignment, nameOf, run, self } from "../java/build.ts";
import { identifier, NameTable } from "../java/names.ts";
import { Body, type Binding } from "./body.ts";
import type { Emitter } from "./emitter.ts";
import { capturedBinding, holderOf } from "./variables.ts";

/** The fields in which a function's class keeps that function's variables. No name of the program's has a `$`. */
function fieldsOf(em: Emitter, definition: ClassDef): [Variable, Binding][] {
  return em.once(definition, "captured", () => {
    const names = new NameTable();
    return em.captures
      .ofClass(definition)
      .map((variable) => [variable, capturedBinding(em, variable, names.claim(`${identifier(variable.name)}$`))]);
  });
}

/** A body for a member of a class, in which the variables that the class captured are in scope. */
export function memberBody(em: Emitter, definition: ClassDef): Body {
  const body = new Body(em, definition);
  for (const [variable, binding] of fieldsOf(em, definition)) body.bindings.set(variable, binding);
  return body;
}

/** They follow the constructor's own. */
export function capturedParameters(em: Emitter, definition: ClassDef): Parameter[] {
  return fieldsOf(em, definition).map(([, { name, type, cell }]) => ({ name, type: cell ?? type }));
}

export function capturedArguments(body: Body, definition: ClassDef): Expr[] {
  return body.em.captures.ofClass(definition).map((variable) => holderOf(body.lookUp(variable)!));
}

export function capturedFields(em: Emitter, definition: ClassDef): ClassMember[] {
  return capturedParameters(em, definition).map((each) => ({ kind: "field", modifiers: ["private"], ...each }));
}

export function storeCaptured(em: Emitter, definition: ClassDef): Stmt[] {
  const target = self(em.types.classType(definition));
  return capturedParameters(em, definition).map((each) =>
    run(assignment({ kind: "field", target, ...each }, nameOf(each))),
  );
}
