import type { Argument, Expression, Statement } from "./nodes.ts";

export type Node = Expression | Statement;
type Children = readonly (Node | undefined)[];

const valuesOf = (args: readonly (Argument | undefined)[] | undefined): Children => args?.map((a) => a?.value) ?? [];

/** A node's direct children in the order of evaluation. The body of a closure is not among them. */
function childrenOf(node: Node): Children {
  switch (node.kind) {
    case "cast":
    case "unary":
    case "instanceOf":
    case "await":
    case "yield":
    case "declare":
    case "evaluate":
    case "return":
    case "throw":
      return [node.value];
    case "get":
    case "javaField":
      return [node.target];
    case "index":
      return [node.target, node.key];
    case "assign":
      return [node.target, node.value];
    case "arithmetic":
    case "comparison":
    case "equals":
    case "logical":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "concat":
      return node.parts;
    case "array":
      return valuesOf(node.elements);
    case "struct":
      return valuesOf(node.fields);
    case "record":
      return node.entries.flatMap((entry) => {
        if (entry.kind === "accessor") return [entry.key, entry.getter, entry.setter];
        return ["key" in entry ? entry.key : undefined, "value" in entry ? entry.value : undefined];
      });
    case "call":
      return [node.callee, ...valuesOf(node.args)];
    case "callMethod":
      return [node.target, ...valuesOf(node.args)];
    case "construct":
    case "library":
      return valuesOf(node.args);
    case "superCall":
      return [...valuesOf(node.args), node.javaCall];
    case "javaCall":
      return [node.target, ...node.args];
    case "sequence":
      return [...node.statements, node.value];
    case "block":
      return node.body;
    case "if":
      return [node.condition, ...node.whenTrue, ...node.whenFalse];
    case "loop":
      return [...node.setup, node.condition, ...node.body, node.update];
    case "switch":
      return [node.value, ...node.cases.flatMap((clause) => [clause.test, ...clause.body])];
    case "try":
      return [...node.body, ...(node.handler?.body ?? []), ...(node.finalizer ?? [])];
    case "literal":
    case "enumMember":
    case "enumObject":
    case "variable":
    case "this":
    case "classValue":
    case "postfix":
    case "closure":
    case "javaClass":
    case "javaLambda":
    case "break":
    case "continue":
      return [];
  }
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const child of childrenOf(node)) if (child) visit(child);
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => child !== undefined && contains(child, test));
}

/** Visits every node under `nodes`, the bodies of closures included. */
export function forEachNode(nodes: readonly Node[], visit: (node: Node) => void): void {
  const descend = (node: Node): void => {
    visit(node);
    if (node.kind === "closure" || node.kind === "javaLambda") node.definition.body.forEach(descend);
    else forEachChild(node, descend);
  };
  nodes.forEach(descend);
}
