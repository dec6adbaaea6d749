import { spanOfName } from "../../diagnostics/locate.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { baseDefinition, type FunctionDef, type Program, type Span, type Variable } from "../../ir/program.ts";
import { contains, forEachChild, type Node } from "../../ir/walk.ts";
import { directOperand, type Bindings } from "./bindings.ts";

const EXITS = new Set(["return", "throw", "break", "continue"]);

/** Reports the early uses that evaluating the modules cannot avoid and nothing catches. */
export function reportCertainFailures(
  { evaluationOrder }: Program,
  bindings: Bindings,
  pending: Set<Variable>,
  reporter: Reporter,
): void {
  const entered = new Set<FunctionDef>();

  const run = (nodes: readonly Node[], at: Span, calls: readonly string[]): void => {
    for (const node of nodes) {
      visit(node, at, calls);
      if (calls.length > 0 && contains(node, ({ kind }) => EXITS.has(kind))) return;
    }
  };

  const visit = (node: Node, outer: Span, calls: readonly string[]): void => {
    const at = (!("type" in node) && node.span) || outer;
    const early = bindings.usedBy(node).find((variable) => pending.has(variable) && !variable.staticOf);
    const through = calls.length > 0 ? `, through ${calls.map((name) => `\`${name}\``).join(" → ")},` : "";
    if (early) reporter.report("usedBeforeInitialized", spanOfName(at, early.name), early.name, through);
    run(certainChildren(node), at, calls);
    const [name, callee] = calleeOf(node, bindings) ?? [];
    if (callee && !callee.isAsync && !callee.isGenerator && !entered.has(callee)) {
      entered.add(callee);
      run(callee.body, callee.span, [...calls, name!]);
    }
    if (node.kind === "declare") pending.delete(node.variable);
  };

  for (const { initializer } of evaluationOrder) run(initializer.body, initializer.span, []);
}

function certainChildren(node: Node): Node[] {
  if (node.kind === "if" || node.kind === "conditional") return [node.condition];
  if (node.kind === "logical") return [node.left];
  if (node.kind === "switch") return [node.value];
  if (node.kind === "loop") return [...node.setup];
  const children: Node[] = [];
  if (node.kind === "try" || (node.kind === "block" && node.target)) return children;
  forEachChild(node, (child) => child !== directOperand(node) && children.push(child));
  return children;
}

function calleeOf(node: Node, bindings: Bindings): [string, FunctionDef | undefined] | undefined {
  if (node.kind === "construct") return [`new ${node.definition.name}`, node.definition.constructorDef];
  if (node.kind === "superCall") return ["super", baseDefinition(node.definition)?.constructorDef];
  const callee = node.kind === "call" ? bindings.functionOf(node.callee) : undefined;
  return callee && [callee.name, callee];
}
