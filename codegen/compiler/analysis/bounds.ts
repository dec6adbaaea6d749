import { literal } from "../ir/build.ts";
import type { ComparisonOperator, Expression, Statement } from "../ir/nodes.ts";
import type { FunctionDef, Variable } from "../ir/program.ts";
import { membersOf } from "../ir/types.ts";
import { forEachChild, type Node } from "../ir/walk.ts";
import type { Captures } from "./captures.ts";

export type Relation = ComparisonOperator | "==" | "!=";

/** A test that a variable has passed, and not been assigned since. */
export interface Bound {
  readonly variable: Variable;
  readonly relation: Relation;
  readonly limit: Expression;
  /** It comes from a comparison that failed, which NaN on either side also explains. */
  readonly isWeak: boolean;
  /** It is the variable's square that was compared. */
  readonly isSquared?: boolean;
}

type Known = readonly Bound[];

const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" } as const;
const OPPOSITE = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==" } as const;
/** Keeps a long run of tests from taking quadratic time. */
const MAX_KNOWN = 24;
const NONE: Known = [];

/** Finds the tests that hold wherever a numeric variable is read. */
export class Bounds {
  private readonly atRead = new Map<Expression, Known>();
  private readonly assigned = new Map<Node, ReadonlySet<Variable>>();
  private current!: FunctionDef;

  constructor(private readonly captures: Captures) {
    for (const fn of captures.functions.keys()) {
      this.current = fn;
      this.visitAll(fn.body, NONE);
    }
    this.assigned.clear();
  }

  of(read: Expression<"variable" | "postfix">): Known {
    return this.atRead.get(read) ?? NONE;
  }

  /** Gives what is known afterwards, or nothing if that point is never reached. */
  private visitAll(statements: readonly Statement[], before: Known): Known | undefined {
    let known: Known | undefined = before;
    for (const statement of statements) known = this.visitStatement(statement, known ?? NONE);
    return known;
  }

  private visitStatement(node: Statement, known: Known): Known | undefined {
    switch (node.kind) {
      case "if": {
        const [passed, failed] = this.test(node.condition, known);
        const [a, b] = [this.visitAll(node.whenTrue, passed), this.visitAll(node.whenFalse, failed)];
        return a && b ? common(a, b) : (a ?? b);
      }
      case "loop":
        return this.visitLoop(node, known);
      case "block":
      case "switch":
      case "try": {
        if (node.kind === "block" && !node.target) return this.visitAll(node.body, known);
        // Control can leave these, or enter their later parts, from anywhere inside.
        const lasting = this.untouchedBy([node], known);
        if (node.kind === "switch") {
          this.visit(node.value, known);
          for (const { test, body } of node.cases) {
            if (test) this.visit(test, lasting);
            this.visitAll(body, lasting);
          }
        } else this.visitAll(node.body, known);
        if (node.kind === "try")
          for (const part of [node.handler?.body, node.finalizer]) this.visitAll(part ?? [], lasting);
        return lasting;
      }
      default: {
        const after = this.visitChildren(node, known);
        if (node.kind === "declare") return without(node.variable, after);
        return ["return", "throw", "break", "continue"].includes(node.kind) ? undefined : after;
      }
    }
  }

  private visitLoop(loop: Statement<"loop">, before: Known): Known {
    const lasting = this.untouchedBy([loop], this.visitAll(loop.setup, before) ?? NONE);
    const [passed] = loop.condition ? this.test(loop.condition, lasting) : [lasting];
    const inside = loop.testsAfterBody ? lasting : passed;
    this.visitAll(loop.body, inside);
    if (loop.update) this.visit(loop.update, this.untouchedBy(loop.body, inside));
    return lasting;
  }

  private visit(node: Expression, known: Known): Known {
    switch (node.kind) {
      case "variable":
      case "postfix": {
        // The same node may stand in several places.
        const own = known.filter((bound) => bound.variable === node.variable);
        if (this.isTracked(node.variable)) this.atRead.set(node, common(this.atRead.get(node) ?? own, own));
        return node.kind === "postfix" ? without(node.variable, known) : known;
      }
      case "assign":
        return node.target.kind === "variable"
          ? without(node.target.variable, this.visit(node.value, known))
          : this.visitChildren(node, known);
      case "conditional": {
        const [passed, failed] = this.test(node.condition, known);
        return common(this.visit(node.whenTrue, passed), this.visit(node.whenFalse, failed));
      }
      case "logical": {
        if (node.operator !== "??") return common(...this.test(node, known));
        const afterLeft = this.visit(node.left, known);
        return common(afterLeft, this.visit(node.right, afterLeft));
      }
      case "sequence":
        return this.visit(node.value, this.visitAll(node.statements, known) ?? NONE);
      default:
        return this.visitChildren(node, known);
    }
  }

  private visitChildren(node: Node, before: Known): Known {
    let known = before;
    forEachChild(node, (child) => (known = this.visit(child as Expression, known)));
    return known;
  }

  /** What is known if a condition passes, and if it fails. */
  private test(node: Expression, known: Known): [Known, Known] {
    if (node.kind === "unary" && node.operator === "!") return this.test(node.value, known).reverse() as [Known, Known];
    if (node.kind === "logical" && node.operator !== "??") {
      const [passed, failed] = this.test(node.left, known);
      const [a, b] = this.test(node.right, node.operator === "&&" ? passed : failed);
      return node.operator === "&&" ? [a, common(failed, b)] : [common(passed, a), b];
    }
    const after = this.visit(node, known);
    const add = (bounds: Bound[]): Known => (bounds.length === 0 ? after : [...after, ...bounds].slice(-MAX_KNOWN));
    if (node.kind === "variable") return [add(this.relate(node, "!=", literal(0), false)), after];
    if (node.kind !== "comparison" && (node.kind !== "equals" || node.loose)) return [after, after];
    const bothWays = (relation: Relation, isWeak: boolean): Known =>
      add([
        ...this.relate(node.left, relation, node.right, isWeak),
        ...this.relate(node.right, MIRRORED[relation], node.left, isWeak),
      ]);
    const relation = node.kind === "equals" ? "==" : node.operator;
    return [bothWays(relation, false), bothWays(OPPOSITE[relation], true)];
  }

  private relate(subject: Expression, relation: Relation, limit: Expression, isWeak: boolean): Bound[] {
    const isSquared = isSquare(subject);
    const read = isSquared && relation.startsWith("<") ? subject.left : subject;
    if (read.kind !== "variable" || !this.isTracked(read.variable)) return [];
    return this.assignedIn(limit).has(read.variable)
      ? []
      : [{ variable: read.variable, relation, limit, isWeak, isSquared }];
  }

  /** Whether it is a number that only the statements being followed can change. */
  private isTracked(variable: Variable): boolean {
    if (!membersOf(variable.type).every(({ kind }) => kind === "number" || kind === "undefined")) return false;
    const { isAssigned, owner, writers } = this.captures.of(variable);
    return !isAssigned || (owner === this.current && writers.size === Number(writers.has(owner)));
  }

  private untouchedBy(nodes: readonly Node[], known: Known): Known {
    return known.filter(({ variable }) => !nodes.some((node) => this.assignedIn(node).has(variable)));
  }

  private assignedIn(root: Node): ReadonlySet<Variable> {
    const found = this.assigned.get(root);
    if (found) return found;
    const variables = new Set<Variable>();
    const search = (node: Node): void => {
      if (node.kind === "postfix") variables.add(node.variable);
      else if (node.kind === "assign" && node.target.kind === "variable") variables.add(node.target.variable);
      forEachChild(node, search);
    };
    search(root);
    this.assigned.set(root, variables);
    return variables;
  }
}

/** `x * x`. */
export function isSquare(value: Expression): value is Expression<"arithmetic"> & { readonly operator: "*" } {
  if (value.kind !== "arithmetic" || value.operator !== "*") return false;
  const { left, right } = value;
  return left.kind === "variable" && right.kind === "variable" && left.variable === right.variable;
}

function without(variable: Variable, known: Known): Known {
  return known.length === 0 ? known : known.filter((bound) => bound.variable !== variable);
}

function common(a: Known, b: Known): Known {
  return a === b ? a : a.filter((bound) => b.includes(bound));
}
