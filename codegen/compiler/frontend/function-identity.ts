import { ts } from "ts-morph";
import type { Context } from "./context.ts";
import { isAmbient, nameFromContext } from "./syntax.ts";

/** The `name` that JavaScript gives a function or class. */
export function reflectedName(node: ts.NamedDeclaration): string {
  const { parent, name } = node;
  if (name) return nameOfKey(name);
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isExportAssignment(parent)) return "default";
  if (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) || ts.isBindingElement(parent)) {
    return nameOfKey(parent.name);
  }
  const isAssigned = ts.isBinaryExpression(parent) && /^(&&|\|\||\?\?)?=$/.test(parent.operatorToken.getText());
  return (isAssigned && ts.isIdentifier(parent.left) ? parent.left.text : nameFromContext(node)) ?? "";
}

function nameOfKey(name: ts.DeclarationName): string {
  return "text" in name ? name.text : ts.isComputedPropertyName(name) ? name.getText() : "";
}

export function reflectedLength({ parameters }: ts.SignatureDeclaration): number {
  const real = parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  const firstOptional = real.findIndex((each) => each.initializer ?? each.dotDotDotToken);
  return firstOptional < 0 ? real.length : firstOptional;
}

/** Whether an expression is a callback of the library or of Java, which the program never gets back. */
export function isOnlyCalledBack(cx: Context, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return false;
  if (parent.expression === node) return true;
  const declaration = cx.checker.getResolvedSignature(parent)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || !isAmbient(declaration)) return false;
  const type = declaration.parameters[parent.arguments!.indexOf(node as ts.Expression)]?.type;
  const forms = type && ts.isUnionTypeNode(type) ? type.types : type ? [type] : [];
  return forms.some((form) => ts.isFunctionTypeNode(ts.isParenthesizedTypeNode(form) ? form.type : form));
}
