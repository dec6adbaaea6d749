import type { Concrete } from "../analysis/reach.ts";
import { type ClassDef, libraryBaseOf, isCollectionClass, FunctionDef } from "../ir/program.ts";
import type { Expr, MethodDeclaration, Parameter } from "../java/ast.ts";
import { call, constant, give, helper, loose, nameOf, overriding, publicMethod, run, self } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import { forward } from "./arguments.ts";
import { Body } from "./body.ts";
import { MAX_DIRECT_ARGUMENTS } from "./calls.ts";
import { functionObject } from "./closures.ts";
import { convert, toObject, valueOfCall } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { memberOf, memberWriter, readMember } from "./members.ts";
import type { Signature } from "./signatures.ts";
import type { MethodSlot, PropertySlot } from "./slots.ts";

export function bodyIn(em: Emitter, family: Concrete): Body {
  return new Body(em, family.kind === "class" ? family.definition : em.types.concreteType(family));
}

export function parametersOf(body: Body, { parameters, rest }: Signature, names: readonly string[] = []): Parameter[] {
  return [...parameters, ...(rest ? [rest] : [])].map((type, index) => ({
    name: body.freshName(names[index] ?? "argument"),
    type,
  }));
}

/** The methods with which a class meets its interfaces where it has a field, or nothing, under that name. */
export function forwardingMethods(em: Emitter, family: Concrete): MethodDeclaration[] {
  const methods = em.slots
    .forwardedSlots(family)
    .flatMap(([name, slot]) =>
      slot.kind === "method"
        ? [forwardCall(bodyIn(em, family), name, slot)]
        : forwardProperty(bodyIn(em, family), name, slot),
    );
  return methods.map(overriding);
}

function forwardProperty(body: Body, name: string, slot: PropertySlot): MethodDeclaration[] {
  const target = self(body.ownType);
  const getter = publicMethod(
    slot.getter,
    slot.type,
    [],
    [give(convert(body, readMember(body, target, name, slot.type), slot.type))],
  );
  if (!slot.setter) return [getter];
  const value = { name: "value", type: slot.type };
  const writer = memberWriter(body, target.type, name);
  const statements = body.block(() => {
    body.freshName(value.name);
    body.add(run(writer.write(target, convert(body, nameOf(value), writer.type))));
  });
  return [getter, publicMethod(slot.setter, java.VOID, [value], statements)];
}

function forwardCall(body: Body, name: string, slot: MethodSlot): MethodDeclaration {
  const parameters = parametersOf(body, slot);
  const callee = convert(body, readMember(body, self(body.ownType), name, java.JS_FUNCTION), java.JS_FUNCTION);
  const values = parameters.slice(0, slot.parameters.length).map((each) => toObject(nameOf(each)));
  const array = helper("JsArray.of", java.JS_ARRAY, { kind: "newArray", elements: values, type: java.OBJECT_ARRAY });
  const all = slot.rest ? call(array, "appendAll", [nameOf(parameters.at(-1)!)], array.type) : array;
  const result =
    slot.rest || values.length > MAX_DIRECT_ARGUMENTS
      ? call(callee, "apply", [call(all, "toArray", [], java.OBJECT_ARRAY)], java.OBJECT)
      : call(callee, "call", values.map(loose), java.OBJECT);
  return publicMethod(slot.javaName, slot.result, parameters, [
    is(slot.result, java.VOID) ? run(result) : give(convert(body, result, slot.result)),
  ]);
}

/** A function value that unpacks its arguments for a method or constructor with this signature. */
export function functionOverArguments(
  outer: Body,
  fn: FunctionDef,
  signature: Signature,
  invoke: (body: Body, args: Expr[]) => Expr,
): Expr {
  const body = new Body(outer.em, outer.host, outer);
  const parameter = { name: body.freshName("arguments"), type: java.OBJECT_ARRAY };
  const all = nameOf(parameter);
  const statements = body.block(() => {
    const args = signature.parameters.map((type, index) =>
      loose(convert(body, helper("JsFunction.argument", java.OBJECT, all, constant(index)), type)),
    );
    if (signature.rest) args.push(helper("JsFunction.rest", signature.rest, all, constant(args.length)));
    body.add(give(toObject(valueOfCall(body, invoke(body, args)))));
  });
  return functionObject(outer.em, fn, java.JS_FUNCTION, { parameters: [parameter], body: statements }, java.OBJECT);
}

/** Leads each form of a method of the runtime's map or set to the subclass's method of that name. */
export function collectionOverrides(em: Emitter, definition: ClassDef): MethodDeclaration[] {
  const base = libraryBaseOf(definition);
  if (!base || !isCollectionClass(base)) return [];
  const family = em.types.familyOf(definition);
  const { methods } = em.analyses.model.find(java.runtimeType(base).name)!;
  return methods.flatMap(({ name, parameters: inherited, result: signature, flags }) => {
    const isOverridden = definition.members.get(name)?.kind === "method" && name !== "toString";
    if (!isOverridden || flags.has("static")) return [];
    const body = bodyIn(em, family);
    const slot = memberOf(body, body.ownType, name) as MethodSlot;
    const parameters = inherited.map(({ type }) => ({
      name: body.freshName("argument"),
      type: java.fromSignature(type),
    }));
    const generic = java.fromSignature(signature);
    const result = generic.kind === "class" ? java.classType(generic.name) : generic;
    const statements = body.block(() => {
      const value = call(
        self(body.ownType),
        slot.javaName,
        forward(
          body,
          parameters.map((each) => nameOf(each)),
          slot,
        ),
        slot.result,
      );
      body.add(is(result, java.VOID) ? run(value) : give(convert(body, valueOfCall(body, value), result)));
    });
    return [overriding(publicMethod(name, result, parameters, statements))];
  });
}
