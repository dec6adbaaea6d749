import type { Captures } from "../analysis/captures.ts";
import type { FunctionDef } from "../ir/program.ts";
import { forEachChild, type Node } from "../ir/walk.ts";

/** The calls that may well run many times: those in loops, in recursion, and in the functions that these reach. */
export function findRepeated(captures: Captures): Set<Node> {
  const methods = new Map<string, FunctionDef[]>();
  for (const [fn, { host }] of captures.functions) {
    if ("members" in host) methods.set(fn.name, (methods.get(fn.name) ?? []).concat(fn));
  }
  const calls = new Set<Node>();
  const functions = new Set<FunctionDef>();
  const reachByName = (name: string): void => {
    for (const method of methods.get(name) ?? []) functions.add(method);
    methods.delete(name);
  };
  const visit = (node: Node, fn: FunctionDef, isRepeated: boolean): void => {
    const callee = node.kind === "call" && node.callee.kind === "variable" && captures.methodOf(node.callee.variable);
    if (callee && (isRepeated || callee === fn)) functions.add(callee);
    if (isRepeated) {
      if (node.kind === "callMethod" || node.kind === "library") calls.add(node);
      if (node.kind === "callMethod" || node.kind === "get") reachByName(node.name);
      if (node.kind === "closure") functions.add(node.definition);
      if (node.kind === "construct" && node.definition.constructorDef) functions.add(node.definition.constructorDef);
    }
    forEachChild(node, (child) => visit(child, fn, isRepeated || node.kind === "loop"));
  };
  for (const fn of captures.functions.keys()) for (const statement of fn.body) visit(statement, fn, false);
  for (const fn of functions) for (const statement of fn.body) visit(statement, fn, true);
  return calls;
}
