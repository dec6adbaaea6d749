import type { Expression } from "../../ir/nodes.ts";
import { baseDefinition, type ClassDef, type FunctionDef, type Program, type Variable } from "../../ir/program.ts";
import { forEachNode, type Node } from "../../ir/walk.ts";
import { rootFunctions } from "../usage.ts";

/** What names stand for, as far as the order of initialisation needs to know. */
export class Bindings {
  private readonly functions = new Map<Variable, FunctionDef>();
  private readonly classes = new Map<ClassDef, Variable>();

  constructor(program: Program) {
    const assigned: Variable[] = [];
    forEachNode(
      rootFunctions(program).flatMap(({ body }) => body),
      (node) => {
        if (node.kind === "assign" && node.target.kind === "variable") assigned.push(node.target.variable);
        if (node.kind !== "declare") return;
        if (node.value?.kind === "closure") this.functions.set(node.variable, node.value.definition);
        if (node.variable.nameOf) this.classes.set(node.variable.nameOf, node.variable);
      },
    );
    for (const variable of assigned) this.functions.delete(variable);
  }

  /** The function that an expression always is. */
  functionOf(value: Expression): FunctionDef | undefined {
    if (value.kind === "closure" || value.kind === "javaLambda") return value.definition;
    return value.kind === "variable" ? this.functions.get(value.variable) : undefined;
  }

  /** The names that a node reads or writes. A callee or an assigned variable counts for the node around it. */
  usedBy(node: Node): Variable[] {
    const direct = directOperand(node) ?? node;
    if (direct.kind === "variable" || direct.kind === "postfix")
      return [...this.nameOf(direct.variable.staticOf), direct.variable];
    if (node.kind === "construct" || node.kind === "classValue") return this.nameOf(node.definition);
    if (node.kind === "instanceOf" && node.reference.kind === "class") return this.nameOf(node.reference.definition);
    return node.kind === "declare" && node.variable.nameOf ? this.nameOf(baseDefinition(node.variable.nameOf)) : [];
  }

  private nameOf(definition: ClassDef | undefined): Variable[] {
    const variable = definition && this.classes.get(definition);
    return variable ? [variable] : [];
  }
}

export function directOperand(node: Node): Expression<"variable"> | undefined {
  const operand = node.kind === "call" ? node.callee : node.kind === "assign" ? node.target : undefined;
  return operand?.kind === "variable" ? operand : undefined;
}
