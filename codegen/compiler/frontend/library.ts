import { ts } from "ts-morph";
import { literal } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import * as ir from "../ir/types.ts";
import { emptyContainerType, lowerArguments, resultOf } from "./calls.ts";
import type { Context } from "./context.ts";
import { isErrorClass, runtimeClassOfGlobal } from "./library-names.ts";
import { spanOf, unwrap } from "./syntax.ts";
import { lowerPrototypeIdiom, restoresOwnPrototype } from "./prototypes.ts";

export const CONSTANTS = new Map<string, number | string>([
  ["NaN", NaN],
  ["Infinity", Infinity],

  ["Number.NaN", NaN],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NEGATIVE_INFINITY", -Infinity],
]);

/** These give a record, whatever shape their type promises. */
const MAKES_RECORDS = new Set(["structuredClone", "Object.assign"]);

/** The name of the global, such as `Math`, that `node` is. */
export function libraryHolder(cx: Context, node: ts.Expression): string | undefined {
  const name = unwrap(node);
  const symbol = ts.isIdentifier(name) ? cx.resolve(name) : undefined;
  return symbol && cx.isLibrary(symbol) && !CONSTANTS.has(symbol.name) ? symbol.name : undefined;
}

/** The runtime class and method that a call to a global, or to a member of one, goes to. */
export function targetOf(holder: string | undefined, name: string): [owner: string, name: string] {
  if (holder) return [runtimeClassOfGlobal(holder), name];
  if (isErrorClass(name)) return [runtimeClassOfGlobal(name), "<init>"];
  return /^[A-Z]/.test(name) ? [runtimeClassOfGlobal(name), "call"] : ["Globals", name];
}

export function lowerLibraryCall(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.Expression,
  expected: ir.Type | undefined,
): Expression | undefined {
  const isMember = ts.isPropertyAccessExpression(callee);
  const holder = libraryHolder(cx, isMember ? callee.expression : callee);
  if (!holder) return isMember ? lowerPrototypeIdiom(cx, node, callee) : undefined;
  const path = isMember ? `${holder}.${callee.name.text}` : holder;
  if (path === "Object.getPrototypeOf") cx.needs.add("constructors");
  if (path === "Reflect.apply") cx.needs.add("receivers");
  if (path === "Error.captureStackTrace") return literal(undefined);
  if (path === "Object.setPrototypeOf" && restoresOwnPrototype(cx, node)) return literal(undefined);
  const [owner, name] = isMember ? targetOf(holder, callee.name.text) : targetOf(undefined, holder);
  const args = lowerArguments(cx, node);
  const own = resultOf(cx, node);
  const type = path === "Array" ? emptyContainerType(own, args, expected) : own;
  if (MAKES_RECORDS.has(path))
    recordCopy(
      cx,
      node,
      path,
      args.map((argument) => argument.value),
      type,
    );
  // The result is the argument itself, which may have been built as another shape than the checker's.
  if (path === "Object.freeze" && args.length === 1) cx.flows.flow(args[0].value.type, type);
  return { kind: "library", owner, name, args, type, span: spanOf(callee) };
}

function recordCopy(cx: Context, node: ts.Node, path: string, values: readonly Expression[], result: ir.Type): void {
  const sources = path === "Object.assign" ? values.slice(1) : [];
  for (const source of sources) {
    cx.copies.push(source.type);
    for (const from of ir.presentMembers(source.type)) {
      for (const to of ir.presentMembers(values[0].type)) cx.flows.flowProperties(from, to);
    }
  }
  const isResultUnused = ts.isExpressionStatement(node.parent);
  if (!isResultUnused) cx.flows.forge(result);
}
