import { ts } from "ts-morph";
import { libraryCall, literal, read } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { baseDefinition, lineage, rootOf, type ClassDef, type Variable } from "../ir/program.ts";
import { UNKNOWN, type FunctionType, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { syntheticFunction } from "./functions.ts";
import { reflectedName } from "./function-identity.ts";
import { spanOf } from "./syntax.ts";

const ANY_CLASS: FunctionType = { kind: "function", parameters: [], rest: UNKNOWN, result: UNKNOWN };

/** The variables that hold the classes that functions make. */
const holders = new WeakMap<ClassDef, Variable>();

function holderOf(definition: ClassDef): Variable {
  if (!holders.has(definition)) holders.set(definition, { name: `classOf${definition.name}`, type: ANY_CLASS });
  return holders.get(definition)!;
}

/** Whether the static members of a class are properties of its value. Java calls those of its own subclasses. */
export function hasClassObject(cx: Context, node: ts.ClassLikeDeclaration): boolean {
  const root = rootOf(cx.declarations.classOf(node));
  return root.base?.kind !== "java" && cx.needs.has("classObject", cx.declarations.nodeOf(root));
}

/** For code that would behave differently if it were reached through a subclass. */
export function needClassObjectIfExtended(cx: Context, definition: ClassDef, node?: ts.Node, member?: string): void {
  const redeclares = (each: ClassDef): boolean =>
    cx.declarations.nodeOf(each).members.some(({ name }) => name?.getText() === member) ||
    each.subclasses.some(redeclares);
  cx.deferred.push(() => {
    const differs = member === undefined || definition.subclasses.some(redeclares);
    if (definition.subclasses.length > 0) needClassObject(cx, definition, differs ? node : undefined);
  });
}

export function needClassObject(cx: Context, definition: ClassDef, node?: ts.Node): void {
  const root = rootOf(definition);
  if (node && root.base?.kind === "java") cx.refuse("inheritedStatic", node);
  cx.needs.add("classObject", cx.declarations.nodeOf(root));
}

export function lowerClassValue(cx: Context, node: ts.ClassLikeDeclaration, type: Type = ANY_CLASS): Expression {
  const definition = cx.declarations.classOf(node);
  needClassObject(cx, definition);
  if (!definition.isLocal) return { kind: "classValue", definition, type };
  for (const each of lineage(definition)) cx.needs.add("classValue", cx.declarations.nodeOf(each));
  return { ...read(holderOf(definition)), type };
}

/** Makes the value of a class of a function, and lets instances find their class where something asks for it. */
export function declareClassValue(cx: Context, node: ts.ClassLikeDeclaration): Statement[] {
  const definition = cx.declarations.classOf(node);
  const { span } = definition;
  const isMade = (each: ClassDef): boolean => each.isLocal && cx.needs.has("classValue", cx.declarations.nodeOf(each));
  const isAsked = rootOf(definition).base?.kind !== "java" && cx.needs.has("constructors");
  if (!isAsked && !lineage(definition).some(isMade)) return [];
  const getter = syntheticFunction({ ...ANY_CLASS, rest: undefined }, span, () => lowerClassValue(cx, node));
  const name = "constructor";
  definition.members.set(name, {
    kind: "accessor",
    name,
    owner: definition,
    type: UNKNOWN,
    isPrivate: false,
    isAbstract: false,
    getter,
  });
  if (!definition.isLocal) return [];

  const construct = (_: unknown, rest?: Expression): Expression => ({
    kind: "construct",
    definition,
    args: [{ value: rest!, spread: true }],
    type: UNKNOWN,
  });
  const base = baseDefinition(definition);
  const args: Expression[] = [
    literal(reflectedName(node)),
    { kind: "javaClass", reference: { kind: "class", definition }, type: UNKNOWN },
    base ? lowerClassValue(cx, cx.declarations.nodeOf(base)) : literal(undefined),
    definition.isAbstract
      ? literal(undefined)
      : {
          kind: "closure",
          definition: { ...syntheticFunction(ANY_CLASS, span, construct), isTransient: true },
          type: ANY_CLASS,
        },
  ];
  return [
    { kind: "declare", variable: holderOf(definition), value: libraryCall("JsClass", "local", args, ANY_CLASS, span) },
  ];
}

/** `object.constructor`. */
export function lowerConstructorOf(cx: Context, object: Expression, node: ts.Node): Expression {
  cx.needs.add("constructors");
  return libraryCall("Constructors", "of", [object], ANY_CLASS, spanOf(node));
}
