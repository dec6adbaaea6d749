import { ts } from "ts-morph";
import { evaluate, libraryCall, literal, positional, read, sequence, withoutCast } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { awaitedType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import { lowerArrayLiteral } from "./array-literals.ts";
import { lowerAssignmentEffect, lowerUpdate } from "./assignments.ts";
import { lowerCall, lowerNew, lowerTaggedTemplate } from "./calls.ts";
import { lowerChain } from "./chains.ts";
import { lowerClass } from "./classes.ts";
import { lowerSuperCall } from "./constructors.ts";
import type { Context } from "./context.ts";
import { lowerClosure } from "./functions.ts";
import { lowerYield } from "./generators.ts";
import { lowerAccess } from "./members.ts";
import { lowerName, narrow } from "./names.ts";
import { lowerObjectLiteral } from "./object-literals.ts";
import { lowerBinary, lowerDelete, lowerPrefix } from "./operators.ts";
import { spanOf, unwrap } from "./syntax.ts";
import { baseDefinition } from "../ir/program.ts";
import { lowerClassValue, lowerConstructorOf, needClassObjectIfExtended } from "./class-values.ts";

const { SyntaxKind } = ts;

/** Lowers a value that is stored as a `type`. */
export function lowerInto(cx: Context, node: ts.Expression, type: ir.Type): Expression {
  const value = lowerExpression(cx, node, type);
  const takesAnything = ir.presentMembers(type).every(({ kind }) => kind === "unknown");
  return cx.flow(takesAnything ? withoutCast(value) : value, type, node);
}

/** Lowers an expression whose value nobody uses. */
export function lowerEffect(cx: Context, outer: ts.Expression): Statement[] {
  const node = unwrap(outer);
  if (ts.isCallExpression(node) && node.expression.kind === SyntaxKind.SuperKeyword) return lowerSuperCall(cx, node);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.CommaToken) {
    return [...lowerEffect(cx, node.left), ...lowerEffect(cx, node.right)];
  }
  return lowerAssignmentEffect(cx, node) ?? [evaluate(lowerExpression(cx, outer))];
}

/** `expected` lets a literal be built as the type that it is about to become. */
export function lowerExpression(cx: Context, node: ts.Expression, expected?: ir.Type): Expression {
  if (ts.isIdentifier(node)) return lowerName(cx, node, cx.resolve(node));
  if (ts.isOptionalChain(node)) return lowerChain(cx, node);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return lowerAccess(cx, node);
  if (ts.isCallExpression(node)) return lowerCall(cx, node, expected);
  if (ts.isBinaryExpression(node)) return lowerBinary(cx, node, expected);
  if (unwrap(node) !== node) return lowerExpression(cx, (node as ts.ParenthesizedExpression).expression, expected);
  if (ts.isNewExpression(node)) return lowerNew(cx, node, expected);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return lowerClosure(cx, node, expected);
  if (ts.isObjectLiteralExpression(node)) return lowerObjectLiteral(cx, node, expected);
  if (ts.isArrayLiteralExpression(node)) return lowerArrayLiteral(cx, node, expected);
  if (ts.isPrefixUnaryExpression(node)) return lowerPrefix(cx, node);
  if (ts.isPostfixUnaryExpression(node)) return lowerUpdate(cx, node);
  if (ts.isAssertionExpression(node)) return lowerAssertion(cx, node, expected);
  if (ts.isConditionalExpression(node)) {
    const condition = lowerExpression(cx, node.condition);
    const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((arm) => lowerExpression(cx, arm, expected));
    return {
      kind: "conditional",
      condition,
      whenTrue,
      whenFalse,
      type: cx.families.union([whenTrue.type, whenFalse.type]),
    };
  }
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [
      withoutCast(lowerExpression(cx, span.expression)),
      literal(span.literal.text),
    ]);
    return { kind: "concat", parts: [literal(node.head.text), ...spans], type: ir.STRING };
  }
  return lowerLiteral(node) ?? lowerKeywordForm(cx, node, expected);
}

function lowerLiteral(node: ts.Expression): Expression | undefined {
  if (ts.isStringLiteralLike(node)) return literal(node.text);
  if (ts.isNumericLiteral(node)) return literal(Number(node.text));
  if (ts.isBigIntLiteral(node)) return literal(BigInt(node.text.slice(0, -1)));
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf("/");
    const parts = [literal(node.text.slice(1, end)), literal(node.text.slice(end + 1))];
    return libraryCall("JsRegExp", "<init>", parts, ir.builtin("JsRegExp"), spanOf(node));
  }
  if (node.kind === SyntaxKind.NullKeyword) return literal(null);
  const isBoolean = node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword;
  return isBoolean ? literal(node.kind === SyntaxKind.TrueKeyword) : undefined;
}

function lowerKeywordForm(cx: Context, node: ts.Expression, expected: ir.Type | undefined): Expression {
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) return lowerThis(cx, node);
  if (ts.isAwaitExpression(node)) {
    const value = lowerExpression(cx, node.expression);
    return narrow(cx, { kind: "await", value, type: awaitedType(cx.families, value.type) }, node);
  }
  if (ts.isYieldExpression(node)) return lowerYield(cx, node);
  if (ts.isTypeOfExpression(node)) {
    const args = positional([lowerExpression(cx, node.expression)]);
    return { kind: "library", owner: "Js", name: "typeOf", args, type: ir.STRING, span: spanOf(node) };
  }
  if (ts.isVoidExpression(node)) return sequence(lowerEffect(cx, node.expression), literal(undefined));
  if (ts.isDeleteExpression(node)) return lowerDelete(cx, node);
  if (ts.isTaggedTemplateExpression(node)) return lowerTaggedTemplate(cx, node);
  if (ts.isExpressionWithTypeArguments(node)) return lowerExpression(cx, node.expression, expected);
  if (ts.isClassExpression(node)) {
    const value = lowerClassValue(cx, node, cx.types.at(node));
    return sequence(lowerClass(cx, node), value);
  }
  const { receiver } = cx.scope;
  if (ts.isMetaProperty(node) && node.name.text === "target" && receiver?.kind === "instance") {
    return lowerConstructorOf(
      cx,
      { kind: "this", definition: receiver.definition, type: receiver.definition.instanceType },
      node,
    );
  }
  return cx.refuse("unsupportedSyntax", node, `\`${node.getText().slice(0, 40)}\``);
}

function lowerThis(cx: Context, node: ts.Expression): Expression {
  const { receiver } = cx.scope;
  const asSuper = node.kind === SyntaxKind.SuperKeyword;
  if (!receiver) return cx.refuse("unboundThis", node);
  if (receiver.kind === "variable" && !asSuper) {
    receiver.isUsed = true;
    return narrow(cx, read(receiver.variable), node);
  }
  const definition = receiver.kind === "variable" ? receiver.staticOf : receiver.definition;
  if (!definition) return cx.refuse("unboundThis", node);
  if (receiver.kind !== "instance") {
    const named = asSuper ? baseDefinition(definition) : definition;
    if (!named) return cx.refuse("inheritedStatic", node);
    needClassObjectIfExtended(cx, definition, node);
    return lowerClassValue(cx, cx.declarations.nodeOf(named), cx.types.at(node));
  }
  if (asSuper) return { kind: "this", definition, asSuper, type: cx.types.at(node) };
  return narrow(cx, { kind: "this", definition, type: definition.instanceType }, node);
}

function lowerAssertion(cx: Context, node: ts.AssertionExpression, expected: ir.Type | undefined): Expression {
  if (ts.isConstTypeReference(node.type)) return lowerExpression(cx, node.expression, expected);
  const target = cx.types.of(cx.checker.getTypeFromTypeNode(node.type));
  let operand = unwrap(node.expression);
  while (ts.isAssertionExpression(operand) && operand.type.kind === SyntaxKind.UnknownKeyword)
    operand = unwrap(operand.expression);
  const value = ts.isObjectLiteralExpression(operand)
    ? lowerObjectLiteral(cx, operand, target, { mayLackKeys: true })
    : lowerExpression(cx, operand, target);
  if (target.kind === "unknown") return value.kind === "literal" ? value : { kind: "cast", value, type: target };
  if (target.kind === "never" || ir.presentMembers(value.type).length === 0) return value;
  const sole = ir.soleType(target);
  if (ts.isObjectLiteralExpression(operand) && sole?.kind === "object") cx.flows.force(value.type, sole);
  cx.flows.cast(value.type, target);
  const type = cx.families.union([target, ...ir.membersOf(value.type).filter(ir.isNullish)]);
  // An object is checked where its members are used. A primitive has to be checked at once, before it is converted.
  const isPrimitive = ir
    .presentMembers(target)
    .some(({ kind }) => ["number", "string", "boolean", "bigint"].includes(kind));
  const isRetypable = ["variable", "get", "index", "call", "callMethod", "this", "await"].includes(value.kind);
  return isPrimitive || !isRetypable || ir.isKind(target, "java") ? { kind: "cast", value, type } : { ...value, type };
}
