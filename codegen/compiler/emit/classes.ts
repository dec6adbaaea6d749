import type { Concrete } from "../analysis/reach.ts";
import {
  baseDefinition,
  findMember,
  lineage,
  lineOf,
  type AccessorMember,
  type ClassDef,
  type FieldMember,
  type FunctionDef,
  type MethodMember,
} from "../ir/program.ts";
import { admits } from "../ir/types.ts";
import type { ClassDeclaration, ClassMember, Expr, MethodDeclaration } from "../java/ast.ts";
import { constant, give, NULL_VALUE, publicMethod, UNDEFINED_VALUE } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import { Body } from "./body.ts";
import { construct } from "./calls.ts";
import { constructorSignature, emitConstructor } from "./constructors.ts";
import { convert, UNDEFINED_NUMBER } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { collectionOverrides, forwardingMethods, functionOverArguments } from "./forwarding.ts";
import { emitFunction } from "./functions.ts";
import { emitJavaEntry } from "./java-entries.ts";
import { capturedFields, memberBody } from "./local-classes.ts";
import { isFirstStruct, reflectionMembers } from "./reflection.ts";
import type { Signature } from "./signatures.ts";
import type { Field } from "./fields.ts";
import type { MethodSlot, PropertySlot } from "./slots.ts";
import { claimMemberName } from "./variables.ts";

/** Emits a class. The returned function completes it, once all other code has been emitted. */
export function emitClass(em: Emitter, definition: ClassDef): () => ClassDeclaration {
  const family = em.types.familyOf(definition);
  const members = [...definition.members.values()];
  const privates = new Map<ClassMember, object>();
  const keepTrack = <T extends ClassMember>(declared: T, isPrivate: boolean, key: object): T => (
    isPrivate && privates.set(declared, key),
    declared
  );
  const fields = members.flatMap((member) => {
    if (member.kind !== "field" || em.slots.fields.firstDeclaration(member) !== member) return [];
    const field = em.slots.inConcrete(family, member.name) as Field;
    return [keepTrack(fieldDeclaration(member, field), member.isPrivate, field)];
  });
  const constructors = emitConstructor(em, definition);
  const methods = members.flatMap((member) => {
    if (member.kind === "field") return [];
    if (member.kind === "accessor") return emitAccessor(em, family, member);
    const slot = em.slots.inConcrete(family, member.name) as MethodSlot;
    const method = keepTrack(
      emitMethod(em, member, slot),
      (member.isPrivate || !!member.javaEntry) && !slot.isShared,
      slot,
    );
    return member.javaEntry && !member.isAbstract ? [emitJavaEntry(em, member, slot), method] : [method];
  });
  const plumbing = [
    ...collectionOverrides(em, definition),
    ...forwardingMethods(em, family),
    ...reflectionMembers(em, family),
  ];

  return () => {
    for (const [member, key] of privates)
      if ("modifiers" in member && !em.usedOutside.has(key)) member.modifiers = ["private"];
    const extra = em.extraMembersOf(definition);
    const isField = (member: ClassMember): boolean => member.kind === "field";
    return {
      type: em.types.classType(definition),
      keyword: definition.isAbstract ? "abstract class" : "class",
      doc: definition.doc,
      superclass: definition.base ? em.types.referenced(definition.base) : java.runtimeType("JsStruct"),
      interfaces: interfacesOf(em, definition),
      members: [
        ...extra.filter(isField),
        ...fields,
        ...capturedFields(em, definition),
        ...plumbing.filter(isField),
        ...constructors,
        ...methods,
        ...[...extra, ...plumbing].filter((each) => !isField(each)),
      ],
      sourcePath: definition.span.source.path,
    };
  };
}

function interfacesOf(em: Emitter, definition: ClassDef): JavaType[] {
  const reachedBy = (each: ClassDef): ReturnType<Emitter["types"]["interfacesOf"]> =>
    em.types.interfacesOf(em.types.familyOf(each));
  const inherited = new Set(lineage(definition).slice(1).flatMap(reachedBy));
  return [
    ...definition.javaInterfaces.map((name) => java.classType(name)),
    ...reachedBy(definition)
      .filter((each) => !inherited.has(each))
      .map((each) => em.names.ofFamily(each)),
    ...(isFirstStruct(definition) ? [java.runtimeType("Struct")] : []),
  ];
}

function fieldDeclaration(member: FieldMember, { javaName, type }: Field): ClassMember {
  const startsUndefined =
    is(type, java.DOUBLE) &&
    (admits(member.type, "undefined") || member.owner.base !== undefined || !member.hasInitializer);
  return {
    kind: "field",
    modifiers: ["public"],
    name: javaName,
    type,
    doc: member.doc,
    value: startsUndefined ? UNDEFINED_NUMBER : undefined,
  };
}

function emitBody(
  em: Emitter,
  owner: ClassDef,
  fn: FunctionDef,
  name: string,
  signature: Signature,
  doc: string | undefined,
): MethodDeclaration {
  const { parameters, body } = emitFunction(memberBody(em, owner), fn, signature);
  return { ...publicMethod(name, signature.result, parameters, body), doc, line: lineOf(fn.span) };
}

function emitMethod(
  em: Emitter,
  { owner, definition, doc, isAbstract }: MethodMember,
  slot: MethodSlot,
): MethodDeclaration {
  const method = emitBody(em, owner, definition, slot.javaName, slot, doc);
  return isAbstract ? { ...method, modifiers: ["public", "abstract"], body: undefined } : method;
}

function emitAccessor(em: Emitter, family: Concrete, member: AccessorMember): MethodDeclaration[] {
  const { owner, doc, getter, setter, isAbstract, name } = member;
  const slot = em.slots.inConcrete(family, name) as PropertySlot;
  const value = { name: "value", type: slot.type };
  const base = baseDefinition(owner);
  const lacking = (method: MethodDeclaration): MethodDeclaration =>
    isAbstract && !(base && findMember(base, name)?.kind === "field")
      ? { ...method, modifiers: ["public", "abstract"], body: undefined, doc }
      : method;
  const read = getter
    ? emitBody(em, owner, getter, slot.getter, { parameters: [], rest: undefined, result: slot.type }, doc)
    : lacking(
        publicMethod(slot.getter, slot.type, [], [give(convert(new Body(em, owner), UNDEFINED_VALUE, slot.type))]),
      );
  if (!slot.setter) return [read];
  const refusal: Expr = {
    kind: "new",
    type: java.runtimeType("JsTypeError"),
    args: [constant(`Cannot set property ${name} of #<${owner.name}> which has only a getter`)],
  };
  const write = setter
    ? emitBody(
        em,
        owner,
        setter,
        slot.setter,
        { parameters: [slot.type], rest: undefined, result: java.VOID },
        undefined,
      )
    : lacking(publicMethod(slot.setter, java.VOID, [value], [{ kind: "throw", value: refusal }]));
  return [read, write];
}

/** A class as a value, which is one constant. */
export function classValue(em: Emitter, definition: ClassDef): Expr {
  return em.once(definition, "value", () => {
    const owner = em.types.classType(definition);
    const type = java.runtimeType("JsClass");
    const constructor = definition.isAbstract
      ? NULL_VALUE
      : functionOverArguments(
          new Body(em, definition),
          { ...definition.constructorDef!, isTransient: true },
          constructorSignature(em, definition),
          (body, args) => construct(body, definition, args),
        );
    const name = claimMemberName(em, definition, "CLASS");
    const base = baseDefinition(definition);
    const value: Expr = {
      kind: "new",
      type,
      args: [
        constant(definition.name),
        { kind: "classLiteral", of: owner, type: java.OBJECT },
        base ? classValue(em, base) : NULL_VALUE,
        constructor,
      ],
    };
    em.extraMembersOf(definition).unshift({
      kind: "field",
      modifiers: ["public", "static", "final"],
      name,
      type,
      value,
    });
    return { kind: "staticField", owner, name, type };
  });
}
