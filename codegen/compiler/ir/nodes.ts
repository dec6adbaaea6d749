import type { JavaField, JavaMethod } from "../../model/java-class.ts";
import type { ClassDef, ClassReference, EnumDef, FunctionDef, Span, Variable } from "./program.ts";
import type { ObjectType, Type } from "./types.ts";

export type LiteralValue = number | string | boolean | bigint | null | undefined;

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type ComparisonOperator = "<" | "<=" | ">" | ">=";

export interface Argument {
  readonly value: Expression;
  readonly spread?: boolean;
}

export type RecordEntry =
  | { readonly kind: "value"; readonly key: Expression; readonly value: Expression }
  | { readonly kind: "spread"; readonly value: Expression }
  | { readonly kind: "without"; readonly key: Expression }
  | { readonly kind: "accessor"; readonly key: Expression; readonly getter: Expression; readonly setter: Expression };

interface Nodes {
  literal: { value: LiteralValue };
  enumMember: { definition: EnumDef; name: string };
  enumObject: { definition: EnumDef };
  variable: { variable: Variable };
  /** With `asSuper`, members are looked up from the base class. */
  this: { definition: ClassDef; asSuper?: boolean };
  classValue: { definition: ClassDef };
  /** An `as`, which is checked at once. A narrowing only changes a node's `type`, and is checked where it is relied on. */
  cast: { value: Expression };
  get: { target: Expression; name: string; span: Span };
  index: { target: Expression; key: Expression };
  assign: { target: Place; value: Expression };
  postfix: { variable: Variable; operator: "+" | "-" };
  arithmetic: { operator: ArithmeticOperator; left: Expression; right: Expression };
  comparison: { operator: ComparisonOperator; left: Expression; right: Expression };
  equals: { loose: boolean; left: Expression; right: Expression };
  logical: { operator: "&&" | "||" | "??"; left: Expression; right: Expression };
  unary: { operator: "!" | "-" | "+" | "~"; value: Expression };
  conditional: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  instanceOf: { value: Expression; reference: ClassReference };
  concat: { parts: readonly Expression[] };
  /** An element without a value is a hole. */
  array: { elements: readonly (Argument | undefined)[] };
  struct: { shape: ObjectType; fields: readonly { readonly name: string; readonly value: Expression }[] };
  /** With `shape`, the finished record is copied into an object of that shape. */
  record: { entries: readonly RecordEntry[]; shape?: ObjectType };
  closure: { definition: FunctionDef };
  call: { callee: Expression; args: readonly Argument[] };
  callMethod: { target: Expression; name: string; args: readonly Argument[]; span: Span };
  construct: { definition: ClassDef; args: readonly Argument[] };
  /** A static method or field of a runtime class, or with the name `<init>` its constructor. */
  library: { owner: string; name: string; args: readonly Argument[] | undefined; span: Span };
  javaCall: {
    method: JavaMethod;
    /** The class that the call names, which may only inherit the method. */
    className: string;
    target: Expression | undefined;
    args: readonly Expression[];
    /** The trailing arguments are the elements of the varargs parameter. */
    expandsVarargs: boolean;
    isOverloaded: boolean;
    span: Span;
  };
  javaField: { field: JavaField; className: string; target: Expression | undefined; span: Span };
  javaClass: { reference: ClassReference };
  javaLambda: { definition: FunctionDef; className: string; method: JavaMethod };
  await: { value: Expression };
  yield: { value: Expression };
  /** Statements that run first, as part of evaluating `value`. */
  sequence: { statements: readonly Statement[]; value: Expression };
}

export type ExpressionKind = keyof Nodes;
export type Expression<K extends ExpressionKind = ExpressionKind> = {
  [Kind in K]: { readonly kind: Kind; readonly type: Type } & Readonly<Nodes[Kind]>;
}[K];

export type Place = Expression<"variable" | "get" | "index" | "javaField">;

/** What `break` and `continue` name. */
export interface JumpTarget {
  readonly label: string | undefined;
}

export interface SwitchCase {
  readonly test: Expression | undefined;
  readonly body: readonly Statement[];
}

interface Statements {
  declare: { variable: Variable; value: Expression | undefined };
  evaluate: { value: Expression };
  block: { body: readonly Statement[]; target?: JumpTarget };
  if: { condition: Expression; whenTrue: readonly Statement[]; whenFalse: readonly Statement[] };
  loop: {
    target: JumpTarget;
    /** Declarations here get a fresh binding for each iteration. */
    setup: readonly Statement[];
    condition: Expression | undefined;
    update: Expression | undefined;
    body: readonly Statement[];
    testsAfterBody: boolean;
  };
  switch: { target: JumpTarget; value: Expression; cases: readonly SwitchCase[] };
  break: { target: JumpTarget };
  continue: { target: JumpTarget };
  return: { value: Expression | undefined };
  throw: { value: Expression };
  try: {
    body: readonly Statement[];
    handler: { readonly variable: Variable | undefined; readonly body: readonly Statement[] } | undefined;
    finalizer: readonly Statement[] | undefined;
  };
  /** `super(…)`. For a Java base class, `javaCall` is the constructor with its arguments. */
  superCall: { definition: ClassDef; args: readonly Argument[]; javaCall?: Expression<"javaCall"> };
}

export type StatementKind = keyof Statements;
export type Statement<K extends StatementKind = StatementKind> = {
  [Kind in K]: { readonly kind: Kind; readonly span?: Span } & Readonly<Statements[Kind]>;
}[K];
