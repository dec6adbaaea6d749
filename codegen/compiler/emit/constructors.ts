import type { Statement } from "../ir/nodes.ts";
import { baseDefinition, isCollectionClass, lineOf, rootOf, type ClassDef } from "../ir/program.ts";
import type { Expr, MethodDeclaration, Stmt } from "../java/ast.ts";
import { call, give, helper, run, self } from "../java/build.ts";
import * as java from "../java/types.ts";
import { simpleNameOf } from "../java/writer.ts";
import { arrange } from "./arguments.ts";
import { Body } from "./body.ts";
import type { Emitter } from "./emitter.ts";
import { emitFunction } from "./functions.ts";
import { emitJavaArguments } from "./java-calls.ts";
import { emitArray } from "./literals.ts";
import { capturedArguments, memberBody, storeCaptured, capturedParameters } from "./local-classes.ts";
import { ownSignature, type Signature } from "./signatures.ts";

const ERROR_SIGNATURE: Signature = { parameters: [java.OBJECT, java.OBJECT], rest: undefined, result: java.VOID };

export function constructorSignature(em: Emitter, definition: ClassDef): Signature {
  return em.once(definition, "constructor", () => ownSignature(em.types, em.facts, definition.constructorDef!));
}

/** The method that does a constructor's work in a hierarchy where Java's own constructors cannot. */
export function secondPhaseName(em: Emitter, definition: ClassDef): string {
  const name = simpleNameOf(em.types.classType(definition).name);
  return em.once(definition, "second phase", () => em.slots.unusedMethodName(`construct${name}`));
}

export function emitSuperCall(body: Body, { definition, args, javaCall }: Statement<"superCall">): void {
  const { em } = body;
  const base = baseDefinition(definition);
  if (definition.base?.kind === "builtin" && isCollectionClass(definition.base.runtimeClass)) {
    const given = emitArray(body, args, java.OBJECT);
    return body.add(run(helper("Intrinsics.initializeCollection", java.VOID, self(body.ownType), given)));
  }
  const values = javaCall
    ? emitJavaArguments(body, javaCall)
    : definition.base?.kind === "java"
      ? []
      : base
        ? [...arrange(body, args, constructorSignature(em, base)), ...capturedArguments(body, base)]
        : arrange(body, args, ERROR_SIGNATURE);
  const viaMethod = (): Expr =>
    call(self(body.ownType), base ? secondPhaseName(em, base) : "$construct", values, java.VOID);
  body.add(
    run(
      em.twoPhase.has(rootOf(definition))
        ? viaMethod()
        : { kind: "call", name: "super", args: values, type: java.VOID },
    ),
  );
}

function isSuperCall(statement: Stmt): boolean {
  return statement.kind === "expression" && statement.value.kind === "call" && statement.value.name === "super";
}

export function emitConstructor(em: Emitter, definition: ClassDef): MethodDeclaration[] {
  const fn = definition.constructorDef!;
  const root = rootOf(definition);
  const type = em.types.classType(definition);
  const isTwoPhase = em.twoPhase.has(root);
  const frame = isTwoPhase ? { leave: (value?: Expr) => give(value ?? self(type)) } : {};
  const signature = { ...constructorSignature(em, definition), result: isTwoPhase ? type : java.VOID };
  const own = emitFunction(memberBody(em, definition), fn, signature, frame);
  const stores = storeCaptured(em, definition);
  // The base class's constructor may call a method that needs them.
  if (stores.length > 0 && root !== definition && root.base?.kind !== "java") em.twoPhase.add(root);
  const afterSuper = own.body.length > 0 && isSuperCall(own.body[0]) ? 1 : 0;
  const body = [...own.body.slice(0, afterSuper), ...stores, ...own.body.slice(afterSuper)];
  const parameters = [...own.parameters, ...capturedParameters(em, definition)];
  if (body.findIndex(isSuperCall) > 0) {
    if (root.base?.kind === "java")
      em.reporter.report("codeBeforeJavaSuper", fn.span, simpleNameOf(root.base.className));
    else em.twoPhase.add(root);
  }
  if (body.length === 0 && parameters.length === 0) return [];
  const name = isTwoPhase ? secondPhaseName(em, definition) : simpleNameOf(type.name);
  return [
    {
      kind: "method",
      modifiers: ["public"],
      name,
      result: isTwoPhase ? type : undefined,
      parameters,
      body,
      doc: fn.doc,
      line: lineOf(fn.span),
    },
  ];
}
