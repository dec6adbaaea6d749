import { ts } from "ts-morph";
import type { Context } from "./context.ts";

const { SyntaxKind } = ts;

/**
 * A method that is read without being called comes bound to its object, where JavaScript would lose `this`. That is
 * refused wherever the difference could show.
 */
export function checkMethodValue(cx: Context, node: ts.PropertyAccessExpression): void {
  const declaration = cx.resolve(node.name)?.declarations?.findLast(ts.isMethodDeclaration);
  if (declaration?.body && usesThis(declaration.body) && !keepsItsObject(node)) cx.refuse("unboundThis", node);
}

function usesThis(node: ts.Node): boolean {
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) return true;
  const hasOwnThis = ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return !hasOwnThis && (ts.forEachChild(node, usesThis) ?? false);
}

function keepsItsObject(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return keepsItsObject(parent);
  if (ts.isCallExpression(parent)) return parent.expression === node;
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
