import { ts } from "ts-morph";
import type { Span } from "../ir/program.ts";
import { sourceTextOf } from "./syntax.ts";

/** Levels of syntax. The passes recurse, and most constructs fit Node's stack this deep. */
export const MAX_DEPTH = 400;
/** Code that is shallower than this does not exhaust the stack unless the compiler is at fault. */
const SUSPECT_DEPTH = 100;

/** The type checker takes minutes over array and object literals that are hundreds deep. */
export function depthOf(node: ts.Node): number {
  return ts.isArrayLiteralExpression(node) ? 5 : ts.isObjectLiteralExpression(node) ? 4 : 1;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** The innermost code of the files, if it is deep enough to explain a stack overflow. */
export function deepestCode(files: readonly ts.SourceFile[]): Span | undefined {
  const pending = files.map((file): [ts.Node, ts.SourceFile, number] => [file, file, 0]);
  let deepest: Span | undefined;
  let record = SUSPECT_DEPTH;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, file, depth] = next;
    if (depth > record)
      [record, deepest] = [depth, { source: sourceTextOf(file), start: node.getStart(file), end: node.end }];
    ts.forEachChild(node, (child) => void pending.push([child, file, depth + 1]));
  }
  return deepest;
}

/** For text that is too deep to parse: the bracket at which it gets so, or else its start. */
export function deepestBracket(path: string, text: string): Span {
  const lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((found) => found.index + found[0].length)];
  let depth = 0;
  const bracket = [...text.matchAll(/[[({\])}]/g)].find(
    ([each]) => (depth += "[({".includes(each) ? 1 : -1) > MAX_DEPTH,
  );
  const start = bracket?.index ?? 0;
  return { source: { path, text, lineStarts }, start, end: start + 1 };
}
