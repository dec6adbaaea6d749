import type { ShapeFamily } from "../ir/types.ts";
import type { ClassDeclaration, ClassMember, MethodDeclaration } from "../java/ast.ts";
import { assignment, nameOf, run, self } from "../java/build.ts";
import * as java from "../java/types.ts";
import { simpleNameOf } from "../java/writer.ts";
import { Body } from "./body.ts";
import type { Emitter } from "./emitter.ts";
import { bodyIn, forwardingMethods, parametersOf } from "./forwarding.ts";
import { fieldsOf } from "./literals.ts";
import { reflectionMembers } from "./reflection.ts";
import type { InterfaceFamily } from "./representation.ts";

/** The class of the object literals with one set of keys. */
export function emitShape(em: Emitter, family: ShapeFamily): ClassDeclaration {
  const type = em.types.concreteType(family);
  const fields = fieldsOf(bodyIn(em, family), family).map(({ javaName, type }) => ({ name: javaName, type }));
  const stores = fields.map((field) => run(assignment({ kind: "field", target: self(type), ...field }, nameOf(field))));
  const methods = [...forwardingMethods(em, family), ...reflectionMembers(em, family)];
  const members: ClassMember[] = [
    ...em.extraMembersOf(family),
    ...fields.map((field): ClassMember => ({ kind: "field", modifiers: ["public"], ...field })),
    {
      kind: "method",
      modifiers: ["public"],
      name: simpleNameOf(type.name),
      result: undefined,
      parameters: fields,
      body: stores,
    },
    ...methods,
  ];
  const interfaces = em.types.interfacesOf(family).map((each) => em.names.ofFamily(each));
  return {
    type,
    keyword: "class",
    doc: family.naming?.doc,
    superclass: java.runtimeType("JsStruct"),
    interfaces,
    members,
  };
}

/** The Java type of an object type or a union that several classes meet. */
export function emitInterface(em: Emitter, family: InterfaceFamily): ClassDeclaration {
  const type = em.names.ofFamily(family);
  const abstract = (
    name: string,
    result: java.JavaType,
    parameters: MethodDeclaration["parameters"] = [],
  ): MethodDeclaration => ({
    ...{ kind: "method", modifiers: [], name, result, parameters, body: undefined },
  });
  const members = [...em.slots.ofInterface(family).values()].flatMap((slot) => {
    if (slot.kind === "method")
      return [abstract(slot.javaName, slot.result, parametersOf(new Body(em, type), slot, slot.parameterNames))];
    return [
      abstract(slot.getter, slot.type),
      ...(slot.setter ? [abstract(slot.setter, java.VOID, [{ name: "value", type: slot.type }])] : []),
    ];
  });
  return { type, keyword: "interface", doc: family.naming?.doc, interfaces: [java.JS_OBJECT], members };
}
