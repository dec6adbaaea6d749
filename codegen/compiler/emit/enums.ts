import type { EnumDef } from "../ir/program.ts";
import type { ClassDeclaration, ClassMember, Expr } from "../java/ast.ts";
import { call, constant, loose } from "../java/build.ts";
import { identifier } from "../java/names.ts";
import * as java from "../java/types.ts";
import { toObject } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";

const RECORD = java.runtimeType("JsRecord");
const CONSTANT = ["public", "static", "final"];

export function enumMember(em: Emitter, definition: EnumDef, member: string): Expr<"staticField"> {
  return em.once(definition, `.${member}`, () => {
    const name = em.extraNamesOf(definition, (each) => em.hidesClass.has(each)).claim(identifier(member));
    const { type } = constant(definition.members.get(member)!);
    return { kind: "staticField", owner: em.names.ofClass(definition), name, type, isConstant: true };
  });
}

/** The enum as an object, which also maps each number back to its name. */
export function enumObject(em: Emitter, definition: EnumDef): Expr {
  return em.once(definition, "object", () => {
    let value: Expr = { kind: "new", type: RECORD, args: [] };
    for (const [name, each] of definition.members) {
      value = call(value, "with", [constant(name), loose(toObject(constant(each)))], RECORD);
      if (typeof each === "number") value = call(value, "with", [constant(String(each)), constant(name)], RECORD);
    }
    em.extraMembersOf(definition).push({ kind: "field", modifiers: CONSTANT, name: "$OBJECT", type: RECORD, value });
    return { kind: "staticField", owner: em.names.ofClass(definition), name: "$OBJECT", type: RECORD };
  });
}

export function emitEnum(em: Emitter, definition: EnumDef): ClassDeclaration {
  const constants = [...definition.members].map(([member, value]): ClassMember => {
    const { name, type } = enumMember(em, definition, member);
    return { kind: "field", modifiers: CONSTANT, name, type, value: constant(value) };
  });
  const members = [...constants, ...em.extraMembersOf(definition)];
  return { type: em.names.ofClass(definition), keyword: "final class", doc: definition.doc, interfaces: [], members };
}
