import type { Argument, Expression, LiteralValue, Place, Statement } from "./nodes.ts";
import type { Span, Variable } from "./program.ts";
import { BIGINT, BOOLEAN, NULL, NUMBER, STRING, UNDEFINED, type Type } from "./types.ts";

const LITERAL_TYPES: Partial<Record<string, Type>> = {
  number: NUMBER,
  string: STRING,
  boolean: BOOLEAN,
  bigint: BIGINT,
  undefined: UNDEFINED,
};

export function literal(value: LiteralValue): Expression<"literal"> {
  return { kind: "literal", value, type: LITERAL_TYPES[typeof value] ?? NULL };
}

export function read(variable: Variable): Expression<"variable"> {
  return { kind: "variable", variable, type: variable.type };
}

export function assign(target: Place, value: Expression): Expression {
  return { kind: "assign", target, value, type: value.type };
}

export function not(value: Expression): Expression {
  return { kind: "unary", operator: "!", value, type: BOOLEAN };
}

export function isUndefinedTest(value: Expression): Expression {
  return { kind: "equals", loose: false, left: value, right: literal(undefined), type: BOOLEAN };
}

export function isNullishTest(value: Expression): Expression {
  return { kind: "equals", loose: true, left: value, right: literal(null), type: BOOLEAN };
}

export function sequence(statements: readonly Statement[], value: Expression): Expression {
  return statements.length === 0 ? value : { kind: "sequence", statements, value, type: value.type };
}

export function evaluate(value: Expression): Statement {
  return { kind: "evaluate", value };
}

export function positional(values: readonly Expression[]): Argument[] {
  return values.map((value) => ({ value }));
}

export function libraryCall(owner: string, name: string, args: Expression[], type: Type, span: Span): Expression {
  return { kind: "library", owner, name, args: positional(args), type, span };
}

export function methodCall(target: Expression, name: string, args: Expression[], type: Type, span: Span): Expression {
  return { kind: "callMethod", target, name, args: positional(args), type, span };
}

/** Evaluates `value` now, into a new variable declared at the end of `statements`. */
export function store(value: Expression, name: string, statements: Statement[]): Expression<"variable"> {
  const variable: Variable = { name, type: value.type };
  statements.push({ kind: "declare", variable, value });
  return read(variable);
}

/** Like `store`, but leaves alone what can be read twice in a row with the same result. */
export function reusable(value: Expression, name: string, statements: Statement[]): Expression {
  return isPlainRead(value) ? value : store(value, name, statements);
}

export function isPlainRead(value: Expression): boolean {
  if (value.kind === "cast") return isPlainRead(value.value);
  return value.kind === "variable" || value.kind === "this" || value.kind === "literal" || value.kind === "enumMember";
}

/** The value of a literal or an enum member. */
export function constantOf(value: Expression): { readonly value: LiteralValue } | undefined {
  if (value.kind === "enumMember") return { value: value.definition.members.get(value.name) };
  return value.kind === "literal" ? value : undefined;
}

/** For a use that takes any value, and so need not check what an `as` claims. */
export function withoutCast(value: Expression): Expression {
  return value.kind === "cast" ? withoutCast(value.value) : value;
}
