import type { ClassDef, Module } from "./program.ts";

export interface PrimitiveType {
  readonly kind: "number" | "string" | "boolean" | "bigint" | "symbol" | "undefined" | "null" | "never" | "unknown";
}

/** A standard-library type that a runtime class implements. Tuples are arrays that also know their `elements`. */
export interface BuiltinType {
  readonly kind: "builtin";
  readonly runtimeClass: string;
  readonly args: readonly Type[];
  readonly elements?: readonly Type[];
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  /** The type of each further argument. */
  readonly rest: Type | undefined;
  readonly result: Type;
}

export interface Property {
  readonly type: Type;
  readonly optional: boolean;
  /** A method or accessor of a class, which is no own key of an instance. */
  readonly isInherited?: boolean;
  /** The literal values that it is limited to, which tell the variants of a union apart. */
  readonly tags?: readonly string[];
}

export type Properties = ReadonlyMap<string, Property>;

/** A class instance or a structural object type. */
export interface ObjectType {
  readonly kind: "object";
  readonly family: ClassFamily | ShapeFamily;
  readonly args: readonly Type[];
  readonly properties: Properties;
}

export interface RecordType {
  readonly kind: "record";
  readonly value: Type;
  readonly properties: Properties;
}

/** A standard-library interface with no class of its own, such as `Iterable`. Its members are found at run time. */
export interface ProtocolType {
  readonly kind: "protocol";
  readonly args: readonly Type[];
  readonly properties: Properties;
}

/** A type parameter, or a type computed from one. */
export interface ErasedType {
  readonly kind: "erased";
  readonly constraint: Type;
  /** Generic code builds such values as records, whatever shape the caller expects. */
  readonly isMapped: boolean;
}

export interface JavaObjectType {
  readonly kind: "java";
  readonly className: string;
}

export interface UnionType {
  readonly kind: "union";
  readonly members: readonly Type[];
  /** Present when the members that are not nullish are objects of several families. */
  readonly family?: UnionFamily;
}

export type Type =
  | PrimitiveType
  | BuiltinType
  | FunctionType
  | ObjectType
  | RecordType
  | ProtocolType
  | ErasedType
  | JavaObjectType
  | UnionType;

/** The object types that share one Java type. */
export type Family = ClassFamily | ShapeFamily | UnionFamily;

export interface ClassFamily {
  readonly kind: "class";
  readonly id: number;
  readonly definition: ClassDef;
}

export interface Naming {
  readonly name: string;
  readonly module: Module | undefined;
  readonly doc?: string;
  /** A declared interface or alias outranks an instantiated one, which outranks a name guessed from a variable. */
  readonly rank: number;
}

/** Every structural type with one set of property names, so `Box<T>`, `Box<number>` and `Partial<Box>` agree. */
export interface ShapeFamily {
  readonly kind: "shape";
  readonly id: number;
  readonly names: readonly string[];
  readonly types: ObjectType[];
  /** The keys of each literal that builds one, in order. A literal with a spread has none that are certain. */
  readonly literals: (readonly string[])[];
  /** The `null` or `undefined` that a property may hold though no type says so. */
  readonly overlooked: Map<string, readonly Type[]>;
  naming: Naming | undefined;
}

export interface UnionFamily {
  readonly kind: "union";
  readonly id: number;
  readonly members: readonly (ClassFamily | ShapeFamily)[];
  readonly usedNames: Set<string>;
  naming: Naming | undefined;
}

export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
export const BOOLEAN: Type = { kind: "boolean" };
export const BIGINT: Type = { kind: "bigint" };
export const SYMBOL: Type = { kind: "symbol" };
export const UNDEFINED: Type = { kind: "undefined" };
export const NULL: Type = { kind: "null" };
export const NEVER: Type = { kind: "never" };
export const UNKNOWN: Type = { kind: "unknown" };
export const ANY_RECORD: RecordType = { kind: "record", value: UNKNOWN, properties: new Map() };

export const ITERATOR_KEY = "@@iterator";

export function builtin(runtimeClass: string, ...args: Type[]): BuiltinType {
  return { kind: "builtin", runtimeClass, args };
}

export function arrayOf(element: Type): BuiltinType {
  return builtin("JsArray", element);
}

export function isArray(type: Type): type is BuiltinType & { runtimeClass: "JsArray" } {
  return type.kind === "builtin" && type.runtimeClass === "JsArray";
}

export function isTypedArray(type: Type): boolean {
  return type.kind === "builtin" && /^Js(Int|Uint|Float)\d+(Clamped)?Array$/.test(type.runtimeClass);
}

export function membersOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : [type];
}

export function isNullish(type: Type): boolean {
  return type.kind === "null" || type.kind === "undefined";
}

export function admits(type: Type, kind: Type["kind"]): boolean {
  return membersOf(type).some((member) => member.kind === kind);
}

/** What a value is when it is not nullish, seen through type parameters. */
export function presentMembers(type: Type): readonly Type[] {
  if (type.kind !== "union" && type.kind !== "erased") return isNullish(type) ? [] : [type];
  return membersOf(type).flatMap((member) =>
    member.kind === "erased" ? presentMembers(member.constraint) : isNullish(member) ? [] : [member],
  );
}

/** The one thing that a value is when it is not nullish, if there is only one. */
export function soleType(type: Type): Type | undefined {
  const members = presentMembers(type);
  return members.length === 1 ? members[0] : undefined;
}

export function isKind(type: Type, kind: Type["kind"]): boolean {
  return soleType(type)?.kind === kind;
}

export function propertiesOf(type: Type): Properties | undefined {
  return type.kind === "object" || type.kind === "record" || type.kind === "protocol" ? type.properties : undefined;
}

export function parameterAt(type: FunctionType, index: number): Type | undefined {
  return type.parameters[index] ?? type.rest;
}
