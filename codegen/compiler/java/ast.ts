import type { ClassType, JavaType } from "./types.ts";

export interface Parameter {
  readonly name: string;
  readonly type: JavaType;
}

interface Expressions {
  literal: { value: string | number | boolean | null };
  /** A stable name is never assigned again, so reading it later gives the same value. */
  name: { name: string; isStable: boolean };
  this: { keyword: "this" | "super" };
  staticField: { owner: ClassType; name: string; isConstant?: boolean };
  field: { target: Expr; name: string };
  element: { target: Expr; index: Expr };
  /** With neither `target` nor `owner`, a method of the innermost class. */
  call: { target?: Expr; owner?: ClassType; name: string; args: readonly Expr[]; typeArgs?: readonly JavaType[] };
  new: { args: readonly Expr[]; body?: readonly ClassMember[] };
  newArray: { elements: readonly Expr[] };
  /** An implicit cast is one that javac would make by itself in an assignment. */
  cast: { value: Expr; isImplicit: boolean };
  binary: { operator: string; left: Expr; right: Expr };
  prefix: { operator: string; value: Expr };
  postfix: { operator: string; value: Expr };
  conditional: { condition: Expr; whenTrue: Expr; whenFalse: Expr };
  assign: { target: Expr; value: Expr };
  instanceOf: { value: Expr; tested: JavaType };
  classLiteral: { of: JavaType };
  lambda: { parameters: readonly string[]; body: readonly Stmt[] };
}

export type Expr<K extends keyof Expressions = keyof Expressions> = {
  [Kind in K]: { readonly kind: Kind; readonly type: JavaType } & Readonly<Expressions[Kind]>;
}[K];

/** Identifies a statement that jumps leave. It is printed only once it has a name. */
export interface Label {
  name?: string;
}

export interface Case {
  /** An undefined label is `default`. */
  readonly labels: readonly (Expr | undefined)[];
  readonly body: readonly Stmt[];
}

interface Statements {
  /** A snapshot stays a local even in a coroutine, because a lambda captures it. */
  local: Parameter & { value: Expr; isSnapshot?: boolean };
  expression: { value: Expr };
  block: { body: readonly Stmt[]; label?: Label };
  if: { condition: Expr; whenTrue: readonly Stmt[]; whenFalse: readonly Stmt[] };
  loop: {
    label: Label;
    counter?: Stmt<"local">;
    condition: Expr | undefined;
    updates: readonly Expr[];
    body: readonly Stmt[];
    testsAfterBody?: boolean;
  };
  switch: { label: Label; value: Expr; cases: readonly Case[] };
  break: { label: Label; isNamed: boolean };
  continue: { label: Label; isNamed: boolean };
  return: { value: Expr | undefined };
  throw: { value: Expr };
  /** The handler catches `Throwable`. */
  try: {
    body: readonly Stmt[];
    handler?: { readonly name: string; readonly body: readonly Stmt[] };
    finalizer?: readonly Stmt[];
  };
  /** Not Java: the coroutine pass turns it into a return of `value` and a state to resume at. */
  suspend: { value: Expr };
}

export type Stmt<K extends keyof Statements = keyof Statements> = {
  [Kind in K]: { readonly kind: Kind; readonly line?: number } & Readonly<Statements[Kind]>;
}[K];

export interface AnnotationUse {
  readonly type: ClassType;
  readonly elements: readonly { readonly name: string; readonly value: Expr }[];
}

interface MemberBase {
  modifiers: readonly string[];
  readonly name: string;
  readonly doc?: string;
  readonly line?: number;
}

export interface FieldDeclaration extends MemberBase {
  readonly kind: "field";
  readonly type: JavaType;
  readonly value?: Expr;
}

export interface MethodDeclaration extends MemberBase {
  readonly kind: "method";
  readonly annotations?: readonly AnnotationUse[];
  /** Absent for a constructor. */
  readonly result: JavaType | undefined;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Stmt[] | undefined;
}

export type ClassMember =
  FieldDeclaration | MethodDeclaration | { readonly kind: "initializer"; readonly body: readonly Stmt[] };

export interface ClassDeclaration {
  readonly type: ClassType;
  readonly keyword: "class" | "final class" | "abstract class" | "interface";
  readonly doc?: string;
  readonly superclass?: JavaType;
  readonly interfaces: readonly JavaType[];
  readonly members: ClassMember[];
  /** The TypeScript file that its lines refer to. */
  readonly sourcePath?: string;
}
