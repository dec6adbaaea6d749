import type { Families } from "./families.ts";
import { libraryBaseOf, isCollectionClass } from "./program.ts";
import {
  builtin,
  isTypedArray,
  ITERATOR_KEY,
  NUMBER,
  presentMembers,
  propertiesOf,
  soleType,
  STRING,
  UNDEFINED,
  UNKNOWN,
  type BuiltinType,
  type Type,
} from "./types.ts";

/** The declared type of a property, or undefined where only the library or the run can tell. */
export function propertyType(families: Families, type: Type, name: string): Type | undefined {
  const found: Type[] = [];
  for (const member of presentMembers(type)) {
    const own = ownPropertyType(families, member, name);
    if (!own && member.kind !== "object") return undefined;
    found.push(own ?? UNDEFINED);
  }
  return found.some((each) => each !== UNDEFINED) ? families.union(found) : undefined;
}

function ownPropertyType(families: Families, type: Type, name: string): Type | undefined {
  const declared = propertiesOf(type)?.get(name)?.type;
  if (declared) return declared;
  if (type.kind === "record") return families.orUndefined(type.value);
  return type.kind === "unknown" ? UNKNOWN : undefined;
}

/** What indexing or iterating gives. `position` picks one element of a tuple. */
export function elementType(families: Families, type: Type, position?: number): Type {
  return families.union(presentMembers(type).map((member) => ownElementType(families, member, position)));
}

function ownElementType(families: Families, type: Type, position: number | undefined): Type {
  if (type.kind === "string") return STRING;
  if (isTypedArray(type)) return NUMBER;
  if (type.kind === "record") return type.value;
  if (type.kind === "protocol") return type.args[0] ?? UNKNOWN;
  if (type.kind === "object") return yieldedBy(families, type);
  if (type.kind !== "builtin") return UNKNOWN;
  if (type.runtimeClass === "JsMap") {
    return { kind: "builtin", runtimeClass: "JsArray", args: [families.union(type.args)], elements: type.args };
  }
  return (position === undefined ? undefined : type.elements?.[position]) ?? type.args[0] ?? UNKNOWN;
}

function yieldedBy(families: Families, iterable: Type): Type {
  const resultOf = (type: Type, method: string): Type | undefined => {
    const member = soleType(propertyType(families, type, method) ?? UNKNOWN);
    return member?.kind === "function" ? member.result : undefined;
  };
  const iterator = resultOf(iterable, ITERATOR_KEY) ?? resultOf(iterable, "@@asyncIterator") ?? iterable;
  if (soleType(iterator)?.kind !== "object") return elementType(families, iterator);
  const step = resultOf(iterator, "next");
  return (step && propertyType(families, step, "value")) ?? UNKNOWN;
}

export function awaitedType(families: Families, type: Type): Type {
  const members = type.kind === "union" ? type.members : [type];
  return families.union(
    members.map((member) => {
      const isPromise = member.kind === "builtin" && member.runtimeClass === "JsPromise";
      const isThenable = member.kind === "protocol" && member.properties.has("then");
      return isPromise || isThenable ? (member.args[0] ?? UNKNOWN) : member;
    }),
  );
}

/** The map, set or array that an instance of a subclass of one also is. */
export function collectionOf(families: Families, type: Type | undefined): BuiltinType | undefined {
  if (type?.kind !== "object" || type.family.kind !== "class") return undefined;
  const runtimeClass = libraryBaseOf(type.family.definition);
  if (!runtimeClass || !isCollectionClass(runtimeClass)) return undefined;
  const element = yieldedBy(families, type);
  const isEntry = runtimeClass === "JsMap" && element.kind === "builtin";
  return builtin(runtimeClass, ...((isEntry && element.elements) || [element]));
}

/** Whether a value may be of a kind, or have one among its data, down to `depth` levels. */
export function holds(type: Type, kind: Type["kind"], depth: number): boolean {
  return presentMembers(type).some((member) => {
    if (member.kind === kind || depth === 0) return member.kind === kind;
    const inner = (part: Type): boolean => holds(part, kind, depth - 1);
    if (member.kind === "builtin") return member.args.some(inner);
    if (member.kind === "record") return inner(member.value);
    return (
      member.kind === "object" && [...member.properties.values()].some((each) => !each.isInherited && inner(each.type))
    );
  });
}
