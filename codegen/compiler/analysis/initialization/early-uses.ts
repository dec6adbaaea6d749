import { read } from "../../ir/build.ts";
import type { Expression } from "../../ir/nodes.ts";
import { lineage, type ClassDef, type FunctionDef, type Variable } from "../../ir/program.ts";
import { presentMembers, type Type } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { directOperand, type Bindings } from "./bindings.ts";

/** The library calls these by itself. */
const IMPLICIT = /^(toString|valueOf|toJSON|then|next|return|@@.*)$/;
const RUNS_LATER =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|nextTick|then|catch|finally|push|set|add|bind)$/;

/** For each name, the nodes that may use it before its declaration has run. */
export type EarlyUses = Map<Variable, Set<Node>>;

/**
 * Steps through one function, or through all modules, and notes what may have run by the time of each declaration.
 * It errs towards "may have", which only costs a check at run time.
 */
export class EarlyUseFinder {
  private readonly started = new Set<FunctionDef>();
  private readonly queue: FunctionDef[] = [];
  /** Functions held as values, which any call of an unknown function may start. */
  private readonly escaped: FunctionDef[] = [];
  private readonly constructed = new Set<ClassDef>();
  private readonly unstartedMethods = new Map<string, FunctionDef[]>();
  private readonly calledNames = new Set<string>();
  private callsUnknown = false;

  /** `pending` holds the names whose declarations are still to come. Only what `isInside` can see them. */
  constructor(
    private readonly bindings: Bindings,
    private readonly pending: Set<Variable>,
    private readonly isInside: (fn: FunctionDef) => boolean,
    private readonly found: EarlyUses,
  ) {}

  step(node: Node): void {
    if (this.pending.size === 0) return;
    this.visit(node, (child) => this.step(child));
    const leaves = node.kind === "await" || node.kind === "yield" || node.kind === "return";
    if (leaves) for (const name of [...this.unstartedMethods.keys()]) this.callName(name);
    const callsProgram =
      node.kind === "call" ||
      node.kind === "construct" ||
      (node.kind === "callMethod" && !isBuiltin(node.target.type)) ||
      callbacksOf(node).length > 0;
    const visitAll = (child: Node): void => this.visit(child, visitAll);
    do {
      for (let fn = this.queue.pop(); fn; fn = this.queue.pop()) fn.body.forEach(visitAll);
      if (leaves || (callsProgram && this.callsUnknown)) for (const fn of this.escaped.splice(0)) this.start(fn);
    } while (this.queue.length > 0);
    if (node.kind === "declare") this.pending.delete(node.variable);
  }

  private visit(node: Node, descend: (child: Node) => void): void {
    for (const variable of this.bindings.usedBy(node)) {
      if (this.pending.has(variable)) this.found.set(variable, (this.found.get(variable) ?? new Set()).add(node));
    }
    const direct = directOperand(node);
    const isDefinition = node.kind === "declare" && this.bindings.functionOf(read(node.variable));
    if (!isDefinition) forEachChild(node, (child) => child !== direct && descend(child));
    if (node.kind === "call") this.call(node.callee);
    else if (node.kind === "construct" || node.kind === "classValue") this.construct(node.definition);
    else if (node.kind === "struct") for (const { name, value } of node.fields) this.startIfImplicit(name, value);
    else if (node.kind === "record") node.entries.forEach((entry) => this.visitEntry(entry));
    else if (node.kind === "closure" || node.kind === "javaLambda" || node.kind === "variable") {
      const fn = this.bindings.functionOf(node);
      if (fn) this.escaped.push(fn);
    } else if (node.kind === "callMethod" || node.kind === "get") {
      this.callName(node.name);
      this.callsUnknown ||= node.kind === "callMethod" && mayHoldFunction(node.target.type, node.name);
    }
    for (const callback of callbacksOf(node)) this.call(callback);
  }

  private visitEntry(entry: Expression<"record">["entries"][number]): void {
    if (entry.kind === "value" && entry.key.kind === "literal")
      this.startIfImplicit(String(entry.key.value), entry.value);
    if (entry.kind === "accessor")
      for (const each of [entry.getter, entry.setter]) this.start(this.bindings.functionOf(each));
  }

  private startIfImplicit(name: string, value: Expression): void {
    if (IMPLICIT.test(name)) this.start(this.bindings.functionOf(value));
  }

  private call(callee: Expression): void {
    const fn = this.bindings.functionOf(callee);
    this.callsUnknown ||= !fn;
    this.start(fn);
  }

  private construct(definition: ClassDef): void {
    for (const each of lineage(definition).filter((one) => !this.constructed.has(one))) {
      this.constructed.add(each);
      this.start(each.constructorDef);
      for (const member of each.members.values()) {
        if (member.kind === "field") continue;
        const functions = member.kind === "method" ? [member.definition] : [member.getter, member.setter];
        const { name } = member;
        this.unstartedMethods.set(name, [
          ...(this.unstartedMethods.get(name) ?? []),
          ...functions.filter((fn) => !!fn),
        ]);
        if (this.calledNames.has(name) || IMPLICIT.test(name) || (member.kind === "method" && member.javaEntry))
          this.callName(name);
      }
    }
  }

  private callName(name: string): void {
    this.calledNames.add(name);
    for (const fn of this.unstartedMethods.get(name) ?? []) this.start(fn);
    this.unstartedMethods.delete(name);
  }

  private start(fn: FunctionDef | undefined): void {
    if (!fn || this.started.has(fn)) return;
    this.started.add(fn);
    if (this.isInside(fn)) this.queue.push(fn);
    // Code from elsewhere may call whatever it has been given.
    else this.callsUnknown = true;
  }
}

/** The functions that a call into the library may call before it returns. */
function callbacksOf(node: Node): Expression[] {
  if (node.kind === "javaCall")
    return node.args.filter((value) => value.kind === "javaLambda" || value.kind === "sequence");
  const isOfLibrary = node.kind === "library" || (node.kind === "callMethod" && isBuiltin(node.target.type));
  if (!isOfLibrary || RUNS_LATER.test(node.name)) return [];
  const values = node.args?.map(({ value }) => value) ?? [];
  return values.filter(({ type }) => presentMembers(type).some(({ kind }) => kind === "function"));
}

function isBuiltin(type: Type): boolean {
  return presentMembers(type).every(({ kind }) => ["builtin", "string", "number"].includes(kind));
}

function mayHoldFunction(type: Type, name: string): boolean {
  const isMethod = (member: Type): boolean =>
    member.kind === "object" &&
    member.family.kind === "class" &&
    lineage(member.family.definition).some(({ members }) => members.get(name)?.kind === "method");
  return !isBuiltin(type) && !presentMembers(type).every(isMethod);
}
