import { ts } from "ts-morph";
import type { Context } from "./context.ts";
import { isStatic } from "./statics.ts";

const { SyntaxKind } = ts;

/**
 * A method that is read without being called comes bound to its object, where JavaScript would lose `this`. That is
 * refused wherever the difference could show.
 */
export function checkMethodValue(cx: Context, node: ts.PropertyAccessExpression): void {
  const declaration = cx.resolve(node.name)?.declarations?.findLast(ts.isMethodDeclaration);
  if (!declaration?.body || !ts.isClassLike(declaration.parent) || isStatic(declaration))
    return checkLiteralMethod(cx, node, declaration);
  if (usesThis(declaration.body) && !keepsItsObject(node) && !cx.needs.has("replaceable", declaration))
    cx.refuse("unboundThis", node);
}

function checkLiteralMethod(cx: Context, node: ts.Expression, declaration: ts.MethodDeclaration | undefined): void {
  const isLoose = declaration?.body && usesThis(declaration.body) && !keepsItsObject(node);
  if (isLoose && ts.isObjectLiteralExpression(declaration.parent)) cx.needs.add("copied", declaration.parent);
}

function usesThis(node: ts.Node): boolean {
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) return true;
  const hasOwnThis = ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return !hasOwnThis && (ts.forEachChild(node, usesThis) ?? false);
}

function keepsItsObject(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return keepsItsObject(parent);
  if (ts.isCallExpression(parent)) {
    const next = parent.arguments[parent.arguments.indexOf(node) + 1];
    const passesObject = ts.isPropertyAccessExpression(node) && next?.getText() === node.expression.getText();
    return parent.expression === node || passesObject;
  }
  if (ts.isBinaryExpression(parent)) {
    const operator = ts.tokenToString(parent.operatorToken.kind)!;
    return (operator === "&&" && parent.left === node) || /^[!=]==?$/.test(operator);
  }
  const isTested = ts.isIfStatement(parent) || (ts.isConditionalExpression(parent) && parent.condition === node);
  return (
    isTested ||
    ts.isTypeOfExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isPropertyAccessExpression(parent)
  );
}
