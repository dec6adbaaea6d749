import type { EnumDef } from "../ir/program.ts";
import type { ClassDeclaration, ClassMember, Expr } from "../java/ast.ts";
import { call, cast, constant, helper, loose } from "../java/build.ts";
import { identifier } from "../java/names.ts";
import * as java from "../java/types.ts";
import { toObject } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { textOf } from "./java-texts.ts";
import { MAX_CHAIN } from "./literals.ts";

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
    const entries = [...definition.members].flatMap(([name, each]): [string, string | number][] =>
      typeof each === "number"
        ? [
            [name, each],
            [String(each), name],
          ]
        : [[name, each]],
    );
    const value =
      entries.length > MAX_CHAIN
        ? cast(helper("JsJson.parse", java.OBJECT, textOf(JSON.stringify(Object.fromEntries(entries)))), RECORD)
        : entries.reduce<Expr>(
            (built, [key, each]) => call(built, "with", [constant(key), loose(toObject(constant(each)))], RECORD),
            { kind: "new", type: RECORD, args: [] },
          );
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
