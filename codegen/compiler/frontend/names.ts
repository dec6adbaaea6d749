import { ts } from "ts-morph";
import { literal, read } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import { type ClassDef } from "../ir/program.ts";
import { admits, membersOf, presentMembers, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { classDeclarationOf } from "./declarations.ts";
import { hasModifier, isAmbient, unwrap } from "./syntax.ts";
import { lowerClassValue, needClassObjectIfExtended, hasClassObject } from "./class-values.ts";
import { lowerNamespaceValue } from "./namespaces.ts";
import { lowerLibraryValue } from "./library-values.ts";

const CANNOT_NARROW = new Set(["number", "string", "boolean", "bigint", "function"]);
const { SymbolFlags } = ts;

/** Gives a value the type that the checker has narrowed it to at `node`. */
export function narrow(cx: Context, value: Expression, node: ts.Node): Expression {
  if (CANNOT_NARROW.has(value.type.kind)) return value;
  const type = cx.types.at(node);
  if (type.kind === "unknown" || type.kind === "never" || type === value.type) return value;
  const present = presentMembers(type);
  if (present.length === 0) return value;
  cx.flows.cast(value.type, type);
  return { ...value, type };
}

export function lowerName(cx: Context, node: ts.Expression, symbol: ts.Symbol | undefined): Expression {
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) {
    return symbol?.name === "undefined"
      ? literal(undefined)
      : cx.refuse("unsupportedSyntax", node, `\`${node.getText()}\``);
  }
  if (cx.isLibrary(symbol)) return lowerLibraryValue(cx, node, undefined, symbol.name);
  const isVariable = !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.Accessor));
  const value = lowerSymbol(cx, node, symbol, isVariable ? undefined : cx.types.at(node));
  return value.kind === "variable" ? withHiddenNullish(cx, narrow(cx, value, node), value.type, symbol) : value;
}

/** The value of something that the program declares, before any narrowing. */
export function lowerSymbol(cx: Context, node: ts.Expression, symbol: ts.Symbol, seenAs: Type | undefined): Expression {
  const declaration = symbol.valueDeclaration!;
  const type = (): Type => seenAs ?? cx.types.ofSymbol(symbol);
  const className = cx.java.classNameOf(symbol);
  if (className)
    return {
      kind: "javaClass",
      reference: { kind: "java", className },
      type: { kind: "java", className: "java/lang/Class" },
    };
  if (isAmbient(declaration)) return cx.refuse("ambientValue", node, symbol.name);
  const classDeclaration = classDeclarationOf(symbol);
  if (classDeclaration) return lowerClassValue(cx, classDeclaration, type());
  if (ts.isEnumMember(declaration)) {
    const definition = cx.declarations.enumOf(cx.resolve(declaration.parent.name)!);
    return {
      kind: "enumMember",
      definition,
      name: symbol.name,
      type: literal(definition.members.get(symbol.name)).type,
    };
  }
  if (symbol.flags & SymbolFlags.Enum) {
    return { kind: "enumObject", definition: cx.declarations.enumOf(symbol), type: type() };
  }
  if (symbol.flags & SymbolFlags.Accessor) return callStaticAccessor(cx, node, symbol, []);
  if (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration)) {
    return lowerNamespaceValue(cx, node, symbol);
  }
  return read(cx.declarations.variableOf(symbol));
}

/** Keeps the `undefined` or `null` that a variable was widened with, of which the checker knows nothing. */
function withHiddenNullish(cx: Context, narrowed: Expression, actual: Type, symbol: ts.Symbol): Expression {
  if (narrowed.type === actual || actual.kind !== "union") return narrowed;
  const declared = cx.types.ofSymbol(symbol);
  if (declared === actual || declared.kind === "unknown") return narrowed;
  const hidden = membersOf(actual).filter(
    (m) => (m.kind === "null" || m.kind === "undefined") && !admits(declared, m.kind),
  );
  return { ...narrowed, type: cx.families.union([narrowed.type, ...hidden]) };
}

export function callStaticAccessor(cx: Context, node: ts.Node, symbol: ts.Symbol, values: Expression[]): Expression {
  const declaration = symbol.declarations?.find(values.length > 0 ? ts.isSetAccessor : ts.isGetAccessor);
  if (!declaration) return literal(undefined);
  const callee = read(cx.declarations.accessorOf(declaration as ts.AccessorDeclaration));
  return { kind: "call", callee, args: values.map((value) => ({ value })), type: cx.types.at(node) };
}

/**
 * The symbol of `a.b` when `b` is a static member, an enum member or an export of a namespace, and so is known
 * without evaluating `a`.
 */
export function staticMember(
  cx: Context,
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
): ts.Symbol | undefined {
  const holder = unwrap(node.expression);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  if (ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(name)) return undefined;
  const isThis = holder.kind === ts.SyntaxKind.ThisKeyword || holder.kind === ts.SyntaxKind.SuperKeyword;
  const owner = ts.isIdentifier(holder) || ts.isPropertyAccessExpression(holder) ? cx.resolve(holder) : undefined;
  const isHolder = isThis
    ? cx.scope.receiver?.kind === "static" || ts.isPrivateIdentifier(name)
    : owner && (owner.flags & (SymbolFlags.Enum | SymbolFlags.ValueModule) || classDeclarationOf(owner));
  const symbol = isHolder ? cx.resolve(name) : undefined;
  if (!symbol?.valueDeclaration || cx.isLibrary(symbol)) return undefined;
  if (cx.java.declares(symbol)) return cx.java.classNameOf(symbol) ? symbol : undefined;
  const { parent } = symbol.valueDeclaration;
  if (!ts.isClassLike(parent)) return isThis ? undefined : symbol;
  if (ts.isPrivateIdentifier(name))
    return hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Static) ? symbol : undefined;
  // In a static method, `this` may be a subclass with a member of its own by that name.
  if (holder.kind === ts.SyntaxKind.ThisKeyword)
    needClassObjectIfExtended(cx, (cx.scope.receiver as { definition: ClassDef }).definition, node, symbol.name);
  return hasClassObject(cx, parent) ? undefined : symbol;
}
