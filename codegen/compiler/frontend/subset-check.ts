import { ts } from "ts-morph";
import type { Reporter } from "../diagnostics/reporter.ts";
import { depthOf, MAX_DEPTH } from "./nesting.ts";
import { sourceTextOf, spanOf } from "./syntax.ts";

/** Refuses what shows in the syntax alone. Returns false if the file is too deep for the later passes. */
export function checkSubset(file: ts.SourceFile, isUndecodable: boolean, reporter: Reporter): boolean {
  const suspectsComments = /@ts-(ignore|expect-error|nocheck)/.test(file.text);
  const pending: [ts.Node, number][] = [[file, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > MAX_DEPTH) {
      const at = { source: sourceTextOf(file), start: node.getStart(file), end: node.end };
      reporter.report("tooDeep", at);
      return false;
    }
    if (node.kind === ts.SyntaxKind.AnyKeyword && !onlyConstrains(node)) reporter.report("explicitAny", spanOf(node));
    if (isUndecodable && hasLostLetters(file, node)) reporter.report("notUnicode", spanOf(node));
    if (suspectsComments) checkComments(file, node, reporter);
    ts.forEachChild(node, (child) => void pending.push([child, depth + depthOf(node)]));
  }
  return true;
}

/** In a comment they do no harm, and in a name they are a syntax error. */
function hasLostLetters(file: ts.SourceFile, node: ts.Node): boolean {
  const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
  return isText && node.getText(file).includes("\uFFFD");
}

/** In `F extends (...args: any[]) => any`, the `any` matches types and is never the type of a value. */
function onlyConstrains(node: ts.Node): boolean {
  const isConstraint = (each: ts.Node): boolean =>
    (ts.isTypeParameterDeclaration(each.parent) && each.parent.constraint === each) ||
    (ts.isConditionalTypeNode(each.parent) && each.parent.extendsType === each);
  return ts.findAncestor(node, (each) => (ts.isSourceFile(each) ? "quit" : isConstraint(each))) !== undefined;
}

function checkComments(file: ts.SourceFile, node: ts.Node, reporter: Reporter): void {
  const before = ts.getLeadingCommentRanges(file.text, node.pos) ?? [];
  for (const { pos, end } of [...before, ...(ts.getTrailingCommentRanges(file.text, node.pos) ?? [])]) {
    const directive = /^[\s/*]*(@ts-(?:ignore|expect-error|nocheck))/m.exec(file.text.slice(pos, end));
    if (directive) reporter.report("suppressedError", { source: sourceTextOf(file), start: pos, end }, directive[1]);
  }
}

export function reportTypeErrors(diagnostics: readonly ts.Diagnostic[], reporter: Reporter): void {
  for (const { file, start = 0, length = 1, code, messageText, category } of diagnostics) {
    if (!file || category !== ts.DiagnosticCategory.Error) continue;
    const span = { source: sourceTextOf(file), start, end: start + length };
    reporter.add(`TS${code}`, ts.flattenDiagnosticMessageText(messageText, "\n"), span);
  }
}
