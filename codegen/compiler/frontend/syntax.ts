import { ts } from "ts-morph";
import type { SourceText, Span } from "../ir/program.ts";

const texts = new WeakMap<ts.SourceFile, SourceText>();

export function sourceTextOf(file: ts.SourceFile): SourceText {
  let source = texts.get(file);
  if (!source) texts.set(file, (source = { path: file.fileName, text: file.text, lineStarts: file.getLineStarts() }));
  return source;
}

export function spanOf(node: ts.Node): Span {
  const file = node.getSourceFile();
  return { source: sourceTextOf(file), start: node.getStart(file), end: node.end };
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function isAmbient(node: ts.Node): boolean {
  const isDeclared = (each: ts.Node): boolean =>
    !ts.isPropertyDeclaration(each) &&
    ts.canHaveModifiers(each) &&
    (ts.getModifiers(each)?.some((modifier) => modifier.kind === ts.SyntaxKind.DeclareKeyword) ?? false);
  return node.getSourceFile().isDeclarationFile || ts.findAncestor(node, isDeclared) !== undefined;
}

/** Without the parentheses, `!` and `satisfies` around it, none of which does anything when it runs. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** The text of the doc comment before a declaration, without its frame. */
export function docOf(node: ts.Node): string | undefined {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const text = holder.getSourceFile().text;
  const last = ts.getLeadingCommentRanges(text, holder.pos)?.at(-1);
  if (!last || !text.startsWith("/**", last.pos)) return undefined;
  const lines = text.slice(last.pos + 3, last.end - 2).split(/\r\n?|\n/);
  return (
    lines
      .map((line) => line.replace(/^\s*\*? ?/, "").trimEnd())
      .join("\n")
      .trim() || undefined
  );
}

/** The name that an unnamed function, class or object is given by where it stands. */
export function nameFromContext(node: ts.Node): string | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent)) return nameFromContext(parent);
  const isNamed =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isParameter(parent);
  return isNamed && ts.isIdentifier(parent.name) ? parent.name.text : undefined;
}

/** The key of a property in the IR. A private name is unique to its class; a well-known symbol is `@@name`. */
export function keyOf(symbol: ts.Symbol): string {
  const escaped = symbol.escapedName as string;
  if (escaped.startsWith("__#")) return `${symbol.name}#${escaped.slice(3, escaped.indexOf("@"))}`;
  return escaped.startsWith("__@") ? symbolKey(escaped) : symbol.name;
}

/** From the checker's name for a symbol's property. The runtime takes a key with U+FFFF for a symbol, never for text. */
export function symbolKey(escapedName: string): string {
  const name = escapedName.slice("__@".length);
  const wellKnown = /^(iterator|asyncIterator|toPrimitive|toStringTag)@/.exec(name);
  return wellKnown ? `@@${wellKnown[1]}` : `@@\uffff${name}`;
}

/** Whether code is in a function or a loop. */
export function runsAgain(node: ts.Node): boolean {
  const repeats = (each: ts.Node): boolean =>
    ts.isFunctionLike(each) ||
    ts.isIterationStatement(each, false) ||
    (ts.isPropertyDeclaration(each) && !hasModifier(each, ts.ModifierFlags.Static));
  return ts.findAncestor(node.parent, repeats) !== undefined;
}

export function isNameOrLiteral(outer: ts.Expression): boolean {
  const node = unwrap(outer);
  if (ts.isPropertyAccessExpression(node) || ts.isAssertionExpression(node)) return isNameOrLiteral(node.expression);
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  return ts.isIdentifier(node) || ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}
