import type { Statement } from "../ir/nodes.ts";
import { forEachChild, forEachNode, type Node } from "../ir/walk.ts";

/** Turns `node` into `other`, wherever it stands. */
export function replace(node: Node, other: Node): void {
  const copy = { ...other };
  for (const key of Object.keys(node)) if (key !== "span") delete (node as unknown as Record<string, unknown>)[key];
  Object.assign(node, copy);
}

export function sizeOf(nodes: readonly Node[]): number {
  let size = 0;
  const count = (node: Node): void => {
    size++;
    forEachChild(node, count);
  };
  nodes.forEach(count);
  return size;
}

/** The statement lists directly inside a node. */
export function listsOf(node: Node): Statement[][] {
  const lists = (...each: (readonly Statement[] | undefined)[]): Statement[][] => each.filter(Boolean) as Statement[][];
  if (node.kind === "block" || node.kind === "loop") return lists(node.body);
  if (node.kind === "if") return lists(node.whenTrue, node.whenFalse);
  if (node.kind === "try") return lists(node.body, node.handler?.body, node.finalizer);
  return node.kind === "switch" ? lists(...node.cases.map((clause) => clause.body)) : [];
}

/** The nodes that pass a test, in closures too. */
export function findAll(nodes: readonly Node[], test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  forEachNode(nodes, (node) => test(node) && found.push(node));
  return found;
}
