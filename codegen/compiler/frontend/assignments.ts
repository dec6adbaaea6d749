import { ts } from "ts-morph";
import { evaluate, literal, sequence, store } from "../ir/build.ts";
import type { ArithmeticOperator, Expression, Statement } from "../ir/nodes.ts";
import { isKind, NUMBER, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression, lowerInto } from "./expressions.ts";
import { narrow } from "./names.ts";
import { arithmetic, logical } from "./operators.ts";
import { assignTo, isPattern, widened } from "./patterns.ts";
import { lowerPlace, type LoweredPlace } from "./places.ts";
import { unwrap } from "./syntax.ts";

const { SyntaxKind } = ts;

type Update = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

export function isUpdate(node: ts.Node): node is Update {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken);
}

/** The assignments that are simpler when their value is not needed. */
export function lowerAssignmentEffect(cx: Context, node: ts.Expression): Statement[] | undefined {
  const out: Statement[] = [];
  if (isUpdate(node)) {
    const place = lowerPlace(cx, node.operand, out);
    return [...out, evaluate(place.write(stepped(node, current(cx, place, node.operand))))];
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== SyntaxKind.EqualsToken) return undefined;
  if (!isPattern(unwrap(node.left))) return undefined;
  assignTo(cx, node.left, lowerExpression(cx, node.right), out);
  return out;
}

export function lowerAssignment(cx: Context, node: ts.BinaryExpression, operator: string): Expression {
  const out: Statement[] = [];
  if (isPattern(unwrap(node.left))) {
    const value = store(lowerExpression(cx, node.right), "value", out);
    assignTo(cx, node.left, value, out);
    return sequence(out, value);
  }
  const place = lowerPlace(cx, node.left, operator === "" ? undefined : out);
  if (operator === "") return place.write(widenTarget(cx, place, lowerInto(cx, node.right, place.type)));
  if (operator === "&&" || operator === "||" || operator === "??") {
    return sequence(out, logical(cx, operator, place.current, place.write(lowerInto(cx, node.right, place.type))));
  }
  const value = arithmetic(
    operator as ArithmeticOperator,
    current(cx, place, node.left),
    lowerExpression(cx, node.right),
  );
  return sequence(out, place.write(value));
}

function widenTarget(cx: Context, { current: target }: LoweredPlace, value: Expression): Expression {
  if (target.kind === "variable") target.variable.type = widened(cx, target.variable.type, value);
  return value;
}

export function lowerUpdate(cx: Context, node: Update): Expression {
  const out: Statement[] = [];
  const place = lowerPlace(cx, node.operand, out);
  const before = current(cx, place, node.operand);
  if (ts.isPrefixUnaryExpression(node)) return sequence(out, place.write(stepped(node, before)));
  if (before.kind === "variable" && before.variable.type === NUMBER) {
    return { kind: "postfix", variable: before.variable, operator: operatorOf(node), type: NUMBER };
  }
  const old = store(before, "previous", out);
  return sequence([...out, evaluate(place.write(stepped(node, old)))], old);
}

function current(cx: Context, place: LoweredPlace, node: ts.Expression): Expression {
  return isDefinite(place.current.type) ? place.current : narrow(cx, place.current, node);
}

function isDefinite(type: Type): boolean {
  return isKind(type, "number") || isKind(type, "string") || isKind(type, "bigint");
}

function operatorOf(node: Update): "+" | "-" {
  return node.operator === SyntaxKind.PlusPlusToken ? "+" : "-";
}

function stepped(node: Update, value: Expression): Expression {
  if (isKind(value.type, "bigint")) return arithmetic(operatorOf(node), value, literal(1n));
  const number: Expression = isKind(value.type, "number")
    ? value
    : { kind: "unary", operator: "+", value, type: NUMBER };
  return arithmetic(operatorOf(node), number, literal(1));
}
