import type { JavaMethod } from "../../model/java-class.ts";
import type { Expression, Statement } from "./nodes.ts";
import type { Type } from "./types.ts";

export interface SourceText {
  readonly path: string;
  readonly text: string;
  readonly lineStarts: readonly number[];
}

export interface Span {
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
}

export interface Variable {
  readonly name: string;
  type: Type;
  readonly doc?: string;
  /** The class of a static member. */
  readonly staticOf?: ClassDef;
  readonly isExported?: boolean;
  /** Declared with `let` or `const`, so that using it earlier throws. */
  readonly isLexical?: boolean;
  /** Its `declare` only marks where a class is defined, until the order of initialisation has been checked. */
  readonly nameOf?: ClassDef;
}

export interface Annotation {
  readonly className: string;
  readonly elements: readonly { readonly name: string; readonly value: Expression }[];
}

export interface FunctionDef {
  readonly name: string;
  readonly span: Span;
  readonly doc?: string;
  readonly parameters: Variable[];
  rest: Variable | undefined;
  /** What a caller receives: for an async function, the promise. */
  result: Type;
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  /** Its `name` and `length` in JavaScript. */
  readonly reflected?: { readonly name: string; readonly length: number; readonly isOfLibrary?: boolean };
  /** It is only handed to the library or to Java to be called, so nothing can tell it from another. */
  readonly isTransient?: boolean;
  body: Statement[];
}

interface MemberBase {
  readonly name: string;
  readonly owner: ClassDef;
  readonly isPrivate: boolean;
  readonly doc?: string;
}

export interface FieldMember extends MemberBase {
  readonly kind: "field";
  type: Type;
  readonly isReadonly: boolean;
  /** False for a `declare` field, which has no key until it is assigned. */
  readonly isOwnKey: boolean;
  readonly hasInitializer: boolean;
}

/** A getter and setter, or an abstract property. */
export interface AccessorMember extends MemberBase {
  readonly kind: "accessor";
  readonly type: Type;
  readonly isAbstract: boolean;
  getter?: FunctionDef;
  setter?: FunctionDef;
}

export interface MethodMember extends MemberBase {
  readonly kind: "method";
  readonly definition: FunctionDef;
  readonly isAbstract: boolean;
  /** How Java calls it, when it overrides a Java method or carries an annotation. */
  javaEntry?: { readonly overrides: JavaMethod | undefined; readonly annotations: readonly Annotation[] };
}

export type Member = FieldMember | AccessorMember | MethodMember;

export type ClassReference =
  | { readonly kind: "class"; readonly definition: ClassDef }
  | { readonly kind: "builtin"; readonly runtimeClass: string }
  | { readonly kind: "java"; readonly className: string };

export interface ClassDef {
  readonly name: string;
  readonly module: Module;
  readonly span: Span;
  readonly doc?: string;
  readonly isAbstract: boolean;
  /** Declared in a function or loop, whose variables its members may use. */
  readonly isLocal: boolean;
  base: ClassReference | undefined;
  /** On the root of a hierarchy whose instances must exist, with every field `undefined`, before a constructor runs. */
  needsBlankInstance?: boolean;
  readonly javaInterfaces: string[];
  readonly members: Map<string, Member>;
  readonly subclasses: ClassDef[];
  /** Set once the members are declared. Its body also initialises the fields. */
  constructorDef: FunctionDef | undefined;
  instanceType: Type;
}

export interface EnumDef {
  readonly name: string;
  readonly module: Module;
  readonly doc?: string;
  readonly members: Map<string, string | number>;
}

export interface Module {
  readonly source: SourceText;
  /** The folders between the root and the file, then the file's name without its extension. */
  readonly segments: readonly string[];
  /** The modules that are evaluated before it, unless they are in a cycle with it. */
  readonly imports: Module[];
  /** The top-level code. */
  initializer: FunctionDef;
}

export interface Program {
  readonly modules: readonly Module[];
  /** Leaves out the modules that are imported for their types alone. */
  readonly evaluationOrder: readonly Module[];
  readonly classes: readonly ClassDef[];
  readonly enums: readonly EnumDef[];
}

export function baseDefinition(definition: ClassDef): ClassDef | undefined {
  return definition.base?.kind === "class" ? definition.base.definition : undefined;
}

/** The class, then each TypeScript class that it extends. */
export function lineage(definition: ClassDef): ClassDef[] {
  const base = baseDefinition(definition);
  return base ? [definition, ...lineage(base)] : [definition];
}

/** The class, then every class that extends it, directly or not. */
export function withSubclasses(definition: ClassDef): ClassDef[] {
  return [definition, ...definition.subclasses.flatMap(withSubclasses)];
}

export function rootOf(definition: ClassDef): ClassDef {
  const base = baseDefinition(definition);
  return base ? rootOf(base) : definition;
}

export function findMember(definition: ClassDef, name: string): Member | undefined {
  const base = baseDefinition(definition);
  return definition.members.get(name) ?? (base && findMember(base, name));
}

export function functionsOf(definition: ClassDef): FunctionDef[] {
  const functions = [...definition.members.values()].flatMap((member) =>
    member.kind === "method" ? [member.definition] : member.kind === "accessor" ? [member.getter, member.setter] : [],
  );
  return [definition.constructorDef, ...functions].filter((fn) => fn !== undefined);
}

export function lineOf(span: Span): number {
  const starts = span.source.lineStarts;
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= span.start) low = middle;
    else high = middle - 1;
  }
  return low + 1;
}

/** The runtime class of the library's that a class extends, directly or not. */
export function libraryBaseOf(definition: ClassDef): string | undefined {
  const { base } = rootOf(definition);
  return base?.kind === "builtin" ? base.runtimeClass : undefined;
}

export function extendsError(definition: ClassDef): boolean {
  return libraryBaseOf(definition)?.endsWith("Error") ?? false;
}

export function isCollectionClass(runtimeClass: string | undefined): boolean {
  return runtimeClass === "JsMap" || runtimeClass === "JsSet" || runtimeClass === "JsArray";
}
