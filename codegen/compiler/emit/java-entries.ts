import type { JavaMethod } from "../../model/java-class.ts";
import { lineOf, type MethodMember } from "../ir/program.ts";
import { soleType } from "../ir/types.ts";
import type { AnnotationUse, Expr, MethodDeclaration, Stmt } from "../java/ast.ts";
import {
  call,
  give,
  helper,
  loose,
  nameOf,
  OVERRIDE,
  publicMethod,
  run,
  self,
  UNDEFINED_VALUE,
} from "../java/build.ts";
import { identifier } from "../java/names.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import { forward } from "./arguments.ts";
import { Body } from "./body.ts";
import { convert, discard, valueOfCall } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { emit } from "./expressions.ts";
import { parametersOf } from "./forwarding.ts";
import { erasedType, fromJava, toJava } from "./java-values.ts";
import type { Signature } from "./signatures.ts";
import type { MethodSlot } from "./slots.ts";

export function javaSignature({ parameters, result, typeParameters: scope }: JavaMethod): Signature {
  return {
    parameters: parameters.map(({ type }) => erasedType({ type, scope })),
    rest: undefined,
    result: erasedType({ type: result, scope }),
  };
}

/** Promise callbacks run when the outermost call from Java returns. */
export function asEntryPoint(statements: readonly Stmt[]): Stmt[] {
  const finalizer = [run(helper("EventLoop.exit", java.VOID))];
  return [run(helper("EventLoop.enter", java.VOID)), { kind: "try", body: statements, finalizer }];
}

export function returnToJava(body: Body, value: Expr | undefined, method: JavaMethod): Stmt {
  if (is(javaSignature(method).result, java.VOID)) return give();
  const isComparison = /^compare(To)?$/.test(method.name) && is(javaSignature(method).result, java.INT);
  if (isComparison && value && !is(value.type, java.INT))
    return give(helper("Interop.toSign", java.INT, convert(body, value, java.DOUBLE)));
  return give(toJava(body, value ?? UNDEFINED_VALUE, { type: method.result, scope: method.typeParameters }));
}

/** The method that Java calls, with Java's own signature. It converts the arguments and calls the program's method. */
export function emitJavaEntry(em: Emitter, member: MethodMember, slot: MethodSlot): MethodDeclaration {
  const { overrides, annotations } = member.javaEntry!;
  const body = new Body(em, member.owner);
  body.line = lineOf(member.definition.span);
  const declared = member.definition.parameters.map(({ type }) => {
    const sole = soleType(type);
    return sole?.kind === "java" ? java.classType(sole.className) : em.types.stored(type);
  });
  // Paper warns of a handler that returns anything, as an async one would.
  const result = member.definition.isAsync ? java.VOID : slot.result;
  const signature = overrides ? javaSignature(overrides) : { parameters: declared, rest: undefined, result };
  const parameters = parametersOf(
    body,
    signature,
    overrides?.parameters.map(({ name }) => name) ?? slot.parameterNames,
  );
  const statements = body.block(() => {
    const values = parameters.map((each, index) =>
      overrides ? fromJava(nameOf(each), overrides.parameters[index].nullness) : nameOf(each),
    );
    const outcome = call(self(body.ownType), slot.javaName, forward(body, values, slot), slot.result);
    if (is(signature.result, java.VOID)) discard(body, outcome);
    else body.add(overrides ? returnToJava(body, valueOfCall(body, outcome), overrides) : give(outcome));
  });
  const uses = annotations.map(({ className, elements }): AnnotationUse => ({
    type: java.classType(className),
    elements: elements.map(({ name, value }) => ({ name, value: loose(emit(body, value)) })),
  }));
  const method = publicMethod(
    overrides?.name ?? identifier(member.name),
    signature.result,
    parameters,
    asEntryPoint(statements),
  );
  return { ...method, annotations: overrides ? [OVERRIDE, ...uses] : uses, line: body.line };
}
