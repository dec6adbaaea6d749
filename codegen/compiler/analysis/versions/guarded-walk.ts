import type { Span } from "../../ir/program.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import type { Guards } from "./guards.ts";
import { both, either, NO_SERVER, type Servers } from "./servers.ts";

/** Receives each node with the servers that its guards let through. Returning false skips the node's children. */
export type Visitor = (node: Node, servers: Servers, statement: Span) => boolean;

/**
 * Visits code, closures included, and returns the servers on which its end is reached. The server never changes while
 * a program runs, so what a guard has shown also holds in a closure that is called later.
 */
export function walkGuarded(
  nodes: readonly (Node | undefined)[],
  servers: Servers,
  span: Span,
  guards: Guards,
  visit: Visitor,
): Servers {
  const walk = (inner: readonly (Node | undefined)[], where: Servers, at: Span): Servers =>
    walkGuarded(inner, where, at, guards, visit);

  const step = (node: Node, before: Servers): Servers => {
    const at = ("span" in node && node.span) || span;
    if (!visit(node, before, at)) return before;
    switch (node.kind) {
      case "if":
      case "conditional": {
        const after = walk([node.condition], before, at);
        const { whenTrue, whenFalse } = guards.outcomesOf(node.condition);
        return either(
          walk([node.whenTrue].flat(), both(after, whenTrue), at),
          walk([node.whenFalse].flat(), both(after, whenFalse), at),
        );
      }
      case "logical": {
        const after = walk([node.left], before, at);
        const { whenTrue, whenFalse } = guards.outcomesOf(node.left);
        walk(
          [node.right],
          node.operator === "??" ? after : both(after, node.operator === "&&" ? whenTrue : whenFalse),
          at,
        );
        return after;
      }
      case "loop": {
        walk([...node.setup, node.condition], before, at);
        const inside = node.testsAfterBody ? before : both(before, guards.outcomesOf(node.condition).whenTrue);
        for (const part of [node.body, [node.update]]) walk(part, inside, at);
        return before;
      }
      case "switch":
        walk([node.value], before, at);
        for (const { test, body } of node.cases) walk([test, ...body], before, at);
        return before;
      case "try":
        for (const part of [node.body, node.handler?.body, node.finalizer]) walk(part ?? [], before, at);
        return before;
      case "closure":
      case "javaLambda":
        walk(node.definition.body, before, node.definition.span);
        return before;
      default: {
        let after = before;
        forEachChild(node, (child) => (after = walk([child], after, at)));
        if (node.kind === "block" && node.target) return before;
        return ["return", "throw", "break", "continue"].includes(node.kind) ? NO_SERVER : after;
      }
    }
  };
  return nodes.reduce<Servers>((before, node) => (node ? step(node, before) : before), servers);
}
