import { ts } from "ts-morph";
import { libraryCall, literal, not, sequence, store, withoutCast } from "../ir/build.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression, Statement } from "../ir/nodes.ts";
import * as ir from "../ir/types.ts";
import { isUpdate, lowerAssignment, lowerUpdate } from "./assignments.ts";
import type { Context } from "./context.ts";
import { lowerEffect, lowerExpression } from "./expressions.ts";
import { isAccess, lowerKey } from "./members.ts";
import { spanOf, unwrap } from "./syntax.ts";
import { keyOfSymbol } from "./symbol-keys.ts";
import { Chain, lowerSubject, guarded } from "./chains.ts";
import { Span } from "../ir/program.ts";

const { SyntaxKind } = ts;
const COMPARISONS = new Set(["<", "<=", ">", ">="]);
const EQUALITIES = new Set(["==", "===", "!=", "!=="]);
const CAN_BE_FALSY = new Set(["number", "string", "boolean", "bigint", "null", "undefined", "unknown", "erased"]);
const PRIMITIVES = new Set(["number", "string", "boolean", "bigint"]);

export function lowerBinary(cx: Context, node: ts.BinaryExpression, expected: ir.Type | undefined): Expression {
  const { kind } = node.operatorToken;
  const operator = ts.tokenToString(kind)!;
  if (kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) {
    return lowerAssignment(cx, node, operator.slice(0, -1));
  }
  if (operator === ",") return sequence(lowerEffect(cx, node.left), lowerExpression(cx, node.right, expected));
  if (operator === "instanceof") return lowerInstanceOf(cx, node);
  if (operator === "in") return lowerIn(cx, node);
  const first = lowerExpression(cx, node.left);
  if (operator === "&&" || operator === "||" || operator === "??") {
    const wanted = expected ?? (operator === "&&" ? undefined : first.type);
    return logical(cx, operator, first, lowerExpression(cx, node.right, wanted));
  }
  const [left, right] = [first, lowerExpression(cx, node.right)].map(withoutCast);
  if (COMPARISONS.has(operator)) {
    return { kind: "comparison", operator: operator as ComparisonOperator, left, right, type: ir.BOOLEAN };
  }
  if (!EQUALITIES.has(operator))
    return narrowResult(cx, arithmetic(operator as ArithmeticOperator, left, right, spanOf(node)), node);
  const equals: Expression = { kind: "equals", loose: operator.length === 2, left, right, type: ir.BOOLEAN };
  return operator.startsWith("!") ? not(equals) : equals;
}

/** Arithmetic on values of unknown type is trusted to give what the checker says, except for `+`, which may join texts. */
function narrowResult(cx: Context, value: Expression, node: ts.BinaryExpression): Expression {
  if (value.type !== ir.UNKNOWN) return value;
  if (node.operatorToken.kind !== SyntaxKind.PlusToken) return { kind: "cast", value, type: cx.types.at(node) };
  // A cast to `unknown` tells `widened` that the checker's `number` rests on an assertion.
  return [node.left, node.right].map(unwrap).some(ts.isAssertionExpression)
    ? { kind: "cast", value, type: ir.UNKNOWN }
    : value;
}

export function arithmetic(operator: ArithmeticOperator, left: Expression, right: Expression, span?: Span): Expression {
  const operands = [left, right];
  const some = (kind: ir.Type["kind"]): boolean => operands.some((operand) => ir.isKind(operand.type, kind));
  let type: ir.Type = ir.UNKNOWN;
  if (operator !== "+") type = some("number") || operator === ">>>" ? ir.NUMBER : some("bigint") ? ir.BIGINT : type;
  else if (some("string")) {
    // A missing element and a number add up to NaN.
    const isSurelyText = operands.some((each) => ir.isKind(each.type, "string") && !ir.admits(each.type, "undefined"));
    if (!isSurelyText && some("number")) return { kind: "arithmetic", operator, left, right, type };
    if (
      !isSurelyText &&
      span &&
      operands.every((each) => ir.isKind(each.type, "string") && !ir.admits(each.type, "null"))
    ) {
      return libraryCall("Intrinsics", "plus", operands, ir.STRING, span);
    }
    const arePrimitive = operands.every((each) => ir.presentMembers(each.type).every((m) => PRIMITIVES.has(m.kind)));
    // Java's `+` is left to the primitives: for an object, `+` asks `valueOf` where a template asks `toString`.
    if (arePrimitive)
      return { kind: "concat", parts: [...(left.kind === "concat" ? left.parts : [left]), right], type: ir.STRING };
    type = ir.STRING;
  } else {
    type = [ir.NUMBER, ir.BIGINT].find(({ kind }) => operands.every((each) => ir.isKind(each.type, kind))) ?? type;
  }
  return { kind: "arithmetic", operator, left, right, type };
}

export function logical(cx: Context, operator: "&&" | "||" | "??", left: Expression, right: Expression): Expression {
  const kept = ir.membersOf(left.type).flatMap((member) => {
    if (operator !== "&&") return ir.isNullish(member) ? [] : [member];
    return CAN_BE_FALSY.has(member.kind) ? [member] : ir.admits(left.type, "null") ? [] : [ir.UNDEFINED];
  });
  return { kind: "logical", operator, left, right, type: cx.families.union([...kept, right.type]) };
}

export function lowerPrefix(cx: Context, node: ts.PrefixUnaryExpression): Expression {
  if (isUpdate(node)) return lowerUpdate(cx, node);
  const { operator: token, operand } = node as ts.PrefixUnaryExpression;
  const operator = ts.tokenToString(token) as "!" | "-" | "+" | "~";
  const value = withoutCast(lowerExpression(cx, operand));
  if (operator === "!") return not(value);
  if (
    operator === "-" &&
    value.kind === "literal" &&
    (typeof value.value === "number" || typeof value.value === "bigint")
  ) {
    return literal(-value.value);
  }
  const mayBeBigInt =
    operator !== "+" && ir.presentMembers(value.type).some((m) => m.kind === "bigint" || m.kind === "unknown");
  const type = !mayBeBigInt ? ir.NUMBER : ir.isKind(value.type, "bigint") ? ir.BIGINT : ir.UNKNOWN;
  const result: Expression = { kind: "unary", operator, value, type };
  return type === ir.UNKNOWN ? { kind: "cast", value: result, type: cx.types.at(node) } : result;
}

function lowerInstanceOf(cx: Context, node: ts.BinaryExpression): Expression {
  const value = lowerExpression(cx, node.left);
  const reference = cx.declarations.classReference(node.right);
  const span = spanOf(node.right);
  if (reference?.kind === "builtin") {
    if (reference.runtimeClass === "ObjectStatics")
      return libraryCall("Intrinsics", "isObject", [value], ir.BOOLEAN, span);
    if (
      !/^Js(Function|Array|\w+Array|\w*Error|Map|Set|WeakMap|WeakSet|Promise|RegExp|Date|ArrayBuffer|DataView|WeakRef)$/.test(
        reference.runtimeClass,
      )
    ) {
      return cx.refuse("unsupportedLibrary", node.right, `instanceof ${node.right.getText()}`);
    }
  }
  const made = reference?.kind === "class" && reference.definition.isLocal ? reference.definition : undefined;
  const isOneOfMany = made && cx.needs.has("classValue", cx.declarations.nodeOf(made));
  if (reference && !isOneOfMany) return { kind: "instanceOf", value, reference, type: ir.BOOLEAN };
  return libraryCall("JsClass", "isInstance", [value, lowerExpression(cx, node.right)], ir.BOOLEAN, span);
}

function lowerIn(cx: Context, node: ts.BinaryExpression): Expression {
  if (ts.isPrivateIdentifier(node.left)) {
    const owner = cx.resolve(node.left)!.valueDeclaration!.parent as ts.ClassLikeDeclaration;
    const reference = { kind: "class", definition: cx.declarations.classOf(owner) } as const;
    return { kind: "instanceOf", value: lowerExpression(cx, node.right), reference, type: ir.BOOLEAN };
  }
  const out: Statement[] = [];
  const ofSymbol = keyOfSymbol(cx, node.left);
  const key = ofSymbol ? literal(ofSymbol) : lowerExpression(cx, node.left);
  const object = lowerExpression(cx, node.right);
  const orderMatters = key.kind !== "literal" && object.kind !== "variable" && object.kind !== "get";
  const args = [object, orderMatters ? store(key, "key", out) : key];
  return sequence(out, libraryCall("Dynamic", "has", args, ir.BOOLEAN, spanOf(node)));
}

export function lowerDelete(cx: Context, node: ts.DeleteExpression): Expression {
  const access = unwrap(node.expression);
  if (!isAccess(access)) return cx.refuse("unsupportedSyntax", node, "This form of `delete`");
  const chain: Chain = [];
  const target = lowerSubject(cx, access, ts.isOptionalChain(access) ? chain : undefined);
  const key = lowerKey(cx, access, target);
  const args = [target, typeof key === "string" ? literal(key) : key];
  return guarded(chain, libraryCall("Dynamic", "delete", args, ir.BOOLEAN, spanOf(node)), literal(true), ir.BOOLEAN);
}
