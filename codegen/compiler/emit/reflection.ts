import type { Concrete } from "../analysis/reach.ts";
import { extendsError, isCollectionClass, lineage, MethodMember, type ClassDef } from "../ir/program.ts";
import type { Case, ClassMember, Expr, Parameter, Stmt } from "../java/ast.ts";
import {
  assignment,
  binary,
  NULL_VALUE,
  when,
  call,
  constant,
  give,
  helper,
  nameOf,
  overriding,
  publicMethod,
  run,
  runtimeField,
  self,
} from "../java/build.ts";
import { identifier } from "../java/names.ts";
import * as java from "../java/types.ts";
import type { Body } from "./body.ts";
import { convert, toObject } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { bodyIn, functionOverArguments } from "./forwarding.ts";
import { claimMemberName } from "./variables.ts";

const KEYS = java.runtimeType("Keys");
const KEY: Parameter = { name: "key", type: java.STRING };
const VALUE: Parameter = { name: "value", type: java.OBJECT };

/** One shared list of keys for each order that a class's objects are written in. */
export function keysConstant(em: Emitter, family: Concrete, keys: readonly string[]): Expr {
  return em.once(family, JSON.stringify(keys), () => {
    const members = em.extraMembersOf(family.kind === "class" ? family.definition : family);
    const count = members.filter((member) => member.kind === "field" && member.name.startsWith("$KEYS")).length;
    const name = `$KEYS${count > 0 ? count + 1 : ""}`;
    members.unshift({
      kind: "field",
      modifiers: ["public", "static", "final"],
      name,
      type: KEYS,
      value: helper("Keys.of", KEYS, ...keys.map(constant)),
    });
    return { kind: "staticField", owner: em.types.concreteType(family), name, type: KEYS };
  });
}

/** What lets `console.log`, `JSON`, `Object.keys` and computed keys see a class's members. */
export function reflectionMembers(em: Emitter, family: Concrete): ClassMember[] {
  const body = bodyIn(em, family);
  body.freshName(KEY.name);
  body.freshName(VALUE.name);
  const definition = family.kind === "class" ? family.definition : undefined;
  const names = (family.kind === "shape" ? family.names : [...family.definition.members.keys()]).filter(
    (name) => family.kind === "shape" || !name.startsWith("#"),
  );
  const isJavaRoot = definition !== undefined && isFirstStruct(definition);
  const inherited = (name: string, type: java.JavaType, ...args: Parameter[]): Expr =>
    call(
      self(body.ownType, "super"),
      name,
      args.map((each) => nameOf(each)),
      type,
    );
  const lookUp = (
    name: string,
    result: java.JavaType,
    parameters: Parameter[],
    cases: Case[],
    atRoot: Expr,
  ): ClassMember[] => {
    const otherwise = give(isJavaRoot ? atRoot : inherited(name, result, ...parameters));
    const choice: Stmt = {
      kind: "switch",
      label: {},
      value: nameOf(KEY),
      cases: [...cases, { labels: [undefined], body: [otherwise] }],
    };
    return cases.length > 0 || isJavaRoot ? [overriding(publicMethod(name, result, parameters, [choice]))] : [];
  };
  const keys = definition ? ownKeys(definition) : (family as Extract<Concrete, { kind: "shape" }>).literals[0];
  const spelledOut = names.filter((name) => !keys.includes(name) || !isPlainField(em, family, name));
  const isError = definition !== undefined && extendsError(definition);
  return [
    ...(definition ? [overriding(publicMethod("$className", java.STRING, [], [give(constant(definition.name))]))] : []),
    ...(keys.length > 0 || !isError
      ? [overriding(publicMethod("$declared", KEYS, [], [give(keysConstant(em, family, keys))]))]
      : []),
    ...lookUp(
      "$read",
      java.OBJECT,
      [KEY],
      spelledOut.flatMap((name) => readCase(body, family, name)),
      runtimeField("Struct.MISSING", java.OBJECT),
    ),
    ...lookUp(
      "$write",
      java.BOOLEAN,
      [KEY, VALUE],
      spelledOut.flatMap((name) => writeCase(body, family, name)),
      constant(false),
    ),
    ...(isJavaRoot ? layoutStorage(body) : []),
  ];
}

/** Whether `JsStruct` finds the field by reflection, which loads the types of all fields of the class and its bases. */
function isPlainField(em: Emitter, family: Concrete, name: string): boolean {
  const member = em.slots.inConcrete(family, name)!;
  if (member.kind !== "field" || member.javaName !== name) return false;
  const { type } = member;
  const needsConversion =
    type.kind === "class"
      ? java.holdsNull(type) || java.is(type, java.TEXT_BUFFER)
      : !java.is(type, java.DOUBLE) && !java.is(type, java.BOOLEAN);
  const classes = family.kind === "class" ? lineage(family.definition) : [];
  const names = family.kind === "shape" ? family.names : classes.flatMap((each) => [...each.members.keys()]);
  const mayBeAbsent = (other: string): boolean => {
    const slot = em.slots.inConcrete(family, other);
    return slot?.kind !== "method" && slot !== undefined && em.types.mayBeAbsent(slot.type);
  };
  return (
    !needsConversion &&
    classes.at(-1)?.base === undefined &&
    classes.every(
      (each, depth) => em.captures.ofClass(each).length === 0 && (depth === 0 || !each.members.has(name)),
    ) &&
    !names.some(mayBeAbsent)
  );
}

function ownKeys(definition: ClassDef): string[] {
  const members = lineage(definition)
    .reverse()
    .flatMap((each) => [...each.members.values()]);
  return [
    ...new Set(
      members
        .filter((each) => each.kind === "field" && each.isOwnKey && !each.name.startsWith("#"))
        .map((each) => each.name),
    ),
  ];
}

function readCase(body: Body, family: Concrete, name: string): Case[] {
  const { slots, usage } = body.em;
  const member = slots.inConcrete(family, name)!;
  const target = self(body.ownType);
  if (member.kind === "method" && !usage.lookedUp.has(name)) return [];
  const method = family.kind === "class" ? family.definition.members.get(name) : undefined;
  const value: Expr =
    member.kind === "field"
      ? { kind: "field", target, name: member.javaName, type: member.type }
      : member.kind === "property"
        ? call(target, member.getter, [], member.type)
        : functionOverArguments(body, (method as MethodMember).definition, member, (_, args) =>
            call(target, member.javaName, args, member.result),
          );
  const isShared =
    method?.kind === "method" &&
    !method.isAbstract &&
    body.em.captures.ofClass(method.owner).length === 0 &&
    !body.em.captures.functions.get(method.definition)!.usesThis;
  return [
    {
      labels: [constant(name)],
      body: isShared ? giveSameEachTime(body, method.owner, name, value) : [give(toObject(value))],
    },
  ];
}

/** A method that ignores `this` can be passed around, so every object must give the same function for it. */
function giveSameEachTime(body: Body, owner: ClassDef, name: string, value: Expr): Stmt[] {
  const field = { name: claimMemberName(body.em, owner, `${identifier(name)}Function`), type: java.JS_FUNCTION };
  body.em.extraMembersOf(owner).push({ kind: "field", modifiers: ["private", "static"], ...field });
  const kept: Expr = { kind: "staticField", owner: body.ownType, ...field };
  return [when(binary(kept, "==", NULL_VALUE), [run(assignment(kept, value))]), give(kept)];
}

function writeCase(body: Body, family: Concrete, name: string): Case[] {
  const member = body.em.slots.inConcrete(family, name)!;
  if (member.kind === "method" || (member.kind === "property" && !member.setter)) return [];
  const target = self(body.ownType);
  const value = convert(body, nameOf(VALUE), member.type);
  const store =
    member.kind === "field"
      ? assignment({ kind: "field", target, name: member.javaName, type: member.type }, value)
      : call(target, member.setter!, [value], java.VOID);
  return [{ labels: [constant(name)], body: [run(store), give(constant(true))] }];
}

/** What `JsStruct` provides to the classes that can extend it. */
function layoutStorage(body: Body): ClassMember[] {
  const field: Expr = { kind: "field", target: self(body.ownType), name: "$layout", type: KEYS };
  const keys = { name: "keys", type: KEYS };
  return [
    { kind: "field", modifiers: ["private"], name: "$layout", type: KEYS },
    overriding(publicMethod("$layout", KEYS, [], [give(field)])),
    overriding(publicMethod("$layout", java.VOID, [keys], [run(assignment(field, nameOf(keys)))])),
  ];
}

/** Whether a class extends one that knows nothing of properties by name. */
export function isFirstStruct({ base }: ClassDef): boolean {
  return base?.kind === "java" || (base?.kind === "builtin" && isCollectionClass(base.runtimeClass));
}
