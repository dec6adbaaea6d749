import type { PrimitiveName, TypeSignature } from "../../model/java-class.ts";

export interface ClassType {
  readonly kind: "class";
  /** The JVM's name, such as `java/util/Map$Entry`. */
  readonly name: string;
  readonly args: readonly JavaType[];
  /** Java's `null` in it means JavaScript's `null`, not `undefined`. */
  readonly holdsNull?: boolean;
}

export type JavaType =
  | { readonly kind: "primitive"; readonly name: PrimitiveName | "character" }
  | ClassType
  | { readonly kind: "array"; readonly element: JavaType }
  | { readonly kind: "variable"; readonly name: string }
  /** The type of the literals `null` and `undefined`, which take the form of whatever they are converted to. */
  | { readonly kind: "nothing"; readonly name: "null" | "undefined" };

export const RUNTIME_PACKAGE = "dev/charmingrealm/runtime";

export function classType(name: string, ...args: JavaType[]): ClassType {
  return { kind: "class", name, args };
}

export function runtimeType(simpleName: string, ...args: JavaType[]): ClassType {
  return classType(`${RUNTIME_PACKAGE}/${simpleName}`, ...args);
}

export const VOID: JavaType = { kind: "primitive", name: "void" };
export const BOOLEAN: JavaType = { kind: "primitive", name: "boolean" };
export const INT: JavaType = { kind: "primitive", name: "int" };
export const LONG: JavaType = { kind: "primitive", name: "long" };
export const DOUBLE: JavaType = { kind: "primitive", name: "double" };
/** An `int` that stands for a string of at most one character. Its literals are written as `char`s. */
export const CHARACTER: JavaType = { kind: "primitive", name: "character" };
export const NULL: JavaType = { kind: "nothing", name: "null" };
export const UNDEFINED: JavaType = { kind: "nothing", name: "undefined" };
export const OBJECT = classType("java/lang/Object");
export const STRING = classType("java/lang/String");
export const THROWABLE = classType("java/lang/Throwable");
export const BOXED_DOUBLE = classType("java/lang/Double");
export const BOXED_BOOLEAN = classType("java/lang/Boolean");
export const BIG_INTEGER = classType("java/math/BigInteger");
export const OBJECT_ARRAY: JavaType = { kind: "array", element: OBJECT };
export const JS_FUNCTION = runtimeType("JsFunction");
export const JS_OBJECT = runtimeType("JsObject");
export const JS_ARRAY = runtimeType("JsArray");
export const TEXT_BUFFER = runtimeType("TextBuffer");

const NUMERIC_ORDER = ["int", "long", "double"];

/** Whether two types are the same class or primitive, whatever their type arguments. */
export function is(type: JavaType, other: JavaType): boolean {
  if (type.kind === "array" || other.kind === "array") {
    return type.kind === "array" && other.kind === "array" && is(type.element, other.element);
  }
  return type.kind === other.kind && type.name === other.name;
}

/** Whether javac sees two types as one. */
export function isIdentical(type: JavaType, other: JavaType): boolean {
  if (!is(type, other)) return false;
  if (type.kind !== "class" || other.kind !== "class") return true;
  return type.args.length === other.args.length && type.args.every((arg, index) => isIdentical(arg, other.args[index]));
}

export function holdsNull(type: JavaType): boolean {
  return type.kind === "class" && type.holdsNull === true;
}

export function withNull(type: ClassType, isHeld: boolean): ClassType {
  return holdsNull(type) === isHeld ? type : { ...type, holdsNull: isHeld };
}

export function isNumeric(type: JavaType): boolean {
  return type.kind === "primitive" && NUMERIC_ORDER.includes(type.name);
}

export function isInteger(type: JavaType): boolean {
  return is(type, INT) || is(type, LONG);
}

export function widest(...types: JavaType[]): JavaType {
  return [DOUBLE, LONG].find((wide) => types.some((type) => is(type, wide))) ?? INT;
}

/** The type that a value has inside a container, where `null` is always `undefined`. */
export function boxed(type: JavaType): JavaType {
  if (isNumeric(type)) return BOXED_DOUBLE;
  if (is(type, BOOLEAN)) return BOXED_BOOLEAN;
  return type.kind === "class" && !type.holdsNull ? type : OBJECT;
}

/** A type that a variable can be declared with. */
export function storable(type: JavaType): JavaType {
  return type.kind === "nothing" || is(type, VOID) ? OBJECT : type;
}

export function argumentOf(type: JavaType, index = 0): JavaType {
  return (type.kind === "class" ? type.args[index] : undefined) ?? OBJECT;
}

/** `resolve` gives the type of each type variable. Without it, the signature must be erased already. */
export function fromSignature(signature: TypeSignature, resolve?: (variable: string) => JavaType): JavaType {
  switch (signature.kind) {
    case "primitive":
      return signature;
    case "array":
      return { kind: "array", element: fromSignature(signature.element, resolve) };
    case "class":
      // A wildcard is dropped with the rest: the raw type converts to any other.
      if (signature.args.some((arg) => arg.kind === "wildcard")) return classType(signature.name);
      return classType(signature.name, ...signature.args.map((arg) => fromSignature(arg, resolve)));
    case "variable":
      return resolve?.(signature.name) ?? OBJECT;
    case "wildcard":
      return OBJECT;
  }
}
