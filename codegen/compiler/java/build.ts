import type { Expr, MethodDeclaration, Parameter, Stmt } from "./ast.ts";
import {
  BOOLEAN,
  classType,
  DOUBLE,
  INT,
  NULL,
  runtimeType,
  STRING,
  UNDEFINED,
  type ClassType,
  type JavaType,
} from "./types.ts";

export const NULL_VALUE: Expr = { kind: "literal", value: null, type: NULL };
export const UNDEFINED_VALUE: Expr = { kind: "literal", value: null, type: UNDEFINED };
export const OVERRIDE = { type: classType("java/lang/Override"), elements: [] };

export function constant(value: string | number | boolean): Expr {
  const isInt = typeof value === "number" && Object.is(value, value | 0);
  const type = typeof value === "string" ? STRING : typeof value === "boolean" ? BOOLEAN : isInt ? INT : DOUBLE;
  return { kind: "literal", value, type };
}

export function nullOf(type: JavaType): Expr {
  return { kind: "cast", value: NULL_VALUE, type, isImplicit: true };
}

/** The value that a field of this type starts with. */
export function zeroOf(type: JavaType): Expr {
  return type.kind !== "primitive" ? NULL_VALUE : constant(type.name === "boolean" ? false : 0);
}

export function nameOf({ name, type }: Parameter, isStable = true): Expr {
  return { kind: "name", name, type, isStable };
}

export function self(type: JavaType, keyword: "this" | "super" = "this"): Expr {
  return { kind: "this", keyword, type };
}

export function cast(value: Expr, type: JavaType, isImplicit = false): Expr {
  return { kind: "cast", value, type, isImplicit };
}

/** Without the casts that an assignment, a return or a call with no overloads makes by itself. */
export function loose(value: Expr): Expr {
  return value.kind === "cast" && value.isImplicit ? loose(value.value) : value;
}

export function call(target: Expr, name: string, args: readonly Expr[], type: JavaType): Expr {
  return { kind: "call", target, name, args, type };
}

export function staticCall(owner: ClassType, name: string, args: readonly Expr[], type: JavaType): Expr<"call"> {
  return { kind: "call", owner, name, args, type };
}

/** Calls a static method of the runtime, named as `Class.method`. */
export function helper(path: string, type: JavaType, ...args: Expr[]): Expr<"call"> {
  const [owner, name] = path.split(".");
  return staticCall(runtimeType(owner), name, args.map(withoutUpcast), type);
}

/** An upcast changes no meaning in the runtime's overloads; a widened number or a bare `null` could. */
export function withoutUpcast(value: Expr): Expr {
  const inner = loose(value);
  return value.type.kind === "primitive" || inner.type.kind !== "class" ? value : inner;
}

export function runtimeField(path: string, type: JavaType): Expr {
  const [owner, name] = path.split(".");
  return { kind: "staticField", owner: runtimeType(owner), name, type };
}

export function binary(left: Expr, operator: string, right: Expr, type: JavaType = BOOLEAN): Expr {
  return { kind: "binary", operator, left, right, type };
}

export function negate(value: Expr): Expr {
  if (value.kind === "prefix" && value.operator === "!") return value.value;
  if (value.kind === "literal") return constant(!value.value);
  if (value.kind === "binary" && (value.operator === "==" || value.operator === "!=")) {
    return { ...value, operator: value.operator === "==" ? "!=" : "==" };
  }
  return { kind: "prefix", operator: "!", value, type: BOOLEAN };
}

export function assignment(target: Expr, value: Expr): Expr {
  return { kind: "assign", target, value: loose(value), type: target.type };
}

export function run(value: Expr): Stmt {
  return { kind: "expression", value };
}

export function give(value?: Expr): Stmt {
  return { kind: "return", value: value && loose(value) };
}

export function when(condition: Expr, whenTrue: readonly Stmt[], whenFalse: readonly Stmt[] = []): Stmt {
  return { kind: "if", condition, whenTrue, whenFalse };
}

export function publicMethod(
  name: string,
  result: JavaType,
  parameters: readonly Parameter[],
  body: readonly Stmt[] | undefined,
): MethodDeclaration {
  return { kind: "method", modifiers: ["public"], name, result, parameters, body };
}

export function overriding(method: MethodDeclaration): MethodDeclaration {
  return { ...method, annotations: [OVERRIDE] };
}

/** Whether evaluating it later, or twice, gives the same value and does nothing else. */
export function isStable(value: Expr): boolean {
  if (value.kind === "cast") return value.isImplicit && isStable(value.value);
  if (value.kind === "staticField") return value.isConstant === true || value.owner.name.endsWith("/Js");
  return (
    value.kind === "literal" ||
    value.kind === "this" ||
    value.kind === "classLiteral" ||
    (value.kind === "name" && value.isStable)
  );
}

/** Whether javac would fold it, and so reason about the loop that it controls. */
export function isConstant(value: Expr): boolean {
  if (value.kind === "cast" || value.kind === "prefix") return isConstant(value.value);
  if (value.kind === "binary") return isConstant(value.left) && isConstant(value.right);
  if (value.kind === "conditional") return [value.condition, value.whenTrue, value.whenFalse].every(isConstant);
  return value.kind === "literal" || value.kind === "staticField";
}
