/** The module `java:realmc`. It also names the globals that classes such as `java.lang.Iterable` would shadow. */
export const HELPER_MODULE = `import type { Class } from "./java.lang.js";

declare const array: unique symbol;
declare const opaque: unique symbol;

/** The key of a property that exists only in types, and tells interfaces with the same methods apart. */
export declare const brand: unique symbol;
export type Brand<Names extends string> = { readonly [Name in Names]: true };

/** A Java array. Its length is fixed; \`[...array]\` copies it into a TypeScript array. */
export interface JavaArray<T> extends Iterable<T> {
  readonly [array]: true;
  readonly length: number;
  [index: number]: T;
}

/** What a \`Class<T>\` parameter takes: the class or interface itself, or a \`Class<T>\` object. */
export type JavaClass<T> = { readonly prototype: T } | Class<T>;

/** Whether this server has a class. The compiler allows the class, and what came with it, where this is true. */
export declare function hasClass(type: { readonly prototype: unknown }): boolean;

/**
 * Whether this server has a public method or field. The compiler allows the member, and what came with it, where this is
 * true. \`parameterCount\` tells a method from its older overloads.
 */
export declare function hasMember<Type extends { readonly prototype: unknown }>(
  type: Type,
  name: Extract<keyof Type["prototype"] | keyof Type, string>,
  parameterCount?: number,
): boolean;

/** A value of a Java class that has no typings. It can only be passed on. */
export interface Opaque<Name extends string> {
  readonly [opaque]: Name;
}

/** A \`Collection\` to callers, while an override may also return a plain array. Leave \`Use\` to its default. */
export type Returned<Collection, Element, Use> = Use extends "call" ? Collection : readonly Element[];

/**
 * An object of an interface whose method is named \`apply\` or \`call\`. Every function has those too, untyped, so it
 * would pass for one and spoil inference. Type arguments are inferred from \`self\` instead.
 */
export type Instance<T> = NoInfer<T> & { readonly [self]?: T; readonly bind?: never };
export declare const self: unique symbol;

/** Gives an arrow function its parameter types, though no function is one. */
export type Hint<Lambda> = Lambda & Opaque<"hint">;

export type ScriptError = Error;
export type Iteration<T> = Iterator<T>;
export type Context = DecoratorContext;
export type Decorator = (target: unknown, context: Context) => void;
`;
