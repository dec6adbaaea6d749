import { basename } from "node:path";
import type { ClassModel } from "../../../model/index.ts";
import { spanOfName } from "../../diagnostics/locate.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Expression } from "../../ir/nodes.ts";
import {
  baseDefinition,
  findMember,
  lineage,
  lineOf,
  type FunctionDef,
  type Program,
  type Span,
  type Variable,
} from "../../ir/program.ts";
import type { Captures } from "../captures.ts";
import { simpleName } from "../versions/features.ts";
import { ANY_KEY, type Origin } from "./cells.ts";
import { changeBy, Changes } from "./changes.ts";
import { isRegExp, operandsOfCall, type OpaqueCall } from "./library-model.ts";
import { isCallback, isOpaque, isPromise, PointsTo, superMethod, type Site } from "./points-to.ts";
import { entryRoots, jobRoots, type Root } from "./roots.ts";
import { needsMainThread, threadOfTasks } from "./server-threads.ts";

/** The library calls these by itself. */
const IMPLICIT_METHODS = ["toString", "valueOf", "toJSON", "@@iterator", "next"];
const MAKERS = new Set(["array", "struct", "record", "construct"]);
const READS_DEEPLY = /^(JsJson\.stringify|JsConsole\.\w+|Globals\.structuredClone)$/;
const TIMERS = /^(set(Timeout|Interval|Immediate)|clear(Timeout|Interval|Immediate)|queueMicrotask)$/;

interface Findings {
  readonly pointsTo: PointsTo;
  readonly changes: Changes;
  readonly captures: Captures;
  readonly model: ClassModel;
  readonly reporter: Reporter;
}

/** Reports what code off the main thread reaches of the server's API, and of state that can change meanwhile. */
export function checkWorkers(
  program: Program,
  captures: Captures,
  model: ClassModel,
  isPlugin: boolean,
  reporter: Reporter,
): void {
  const pointsTo = new PointsTo(program);
  const roots = [...entryRoots(program, model), ...jobRoots(program, pointsTo, model, isPlugin)];
  if (roots.length === 0) return;
  const findings = { pointsTo, changes: new Changes(pointsTo, captures, model), captures, model, reporter };
  for (const root of roots) new WorkerTrace(root, findings).run();
}

/**
 * Follows one root. Of all that a call may reach, it enters only what this worker makes or is handed, so a helper that
 * the main thread also uses, with callbacks of its own, is no fault.
 */
class WorkerTrace {
  /** Each function that the worker may run, with the one that calls it. */
  private readonly callers = new Map<FunctionDef, FunctionDef | undefined>();
  /** Where the worker first writes or names a function. A helper that takes callbacks has many callers besides that. */
  private readonly introducers = new Map<FunctionDef, FunctionDef>();
  private readonly made = new Set<Origin>();
  /** The objects that the main thread has too. */
  private readonly shared = new Set<Origin>();
  private readonly job: Site | undefined;

  constructor(
    private readonly root: Root,
    private readonly found: Findings,
  ) {
    this.callers.set(root.fn, undefined);
    this.job = found.pointsTo.parents.get(root.fn);
  }

  run(): void {
    const progress = (): number => this.callers.size + this.made.size + this.shared.size;
    for (let before = -1; before !== progress();) {
      before = progress();
      for (const fn of this.callers.keys())
        for (const site of this.found.pointsTo.sites.get(fn) ?? []) this.visit(site);
    }
    for (const fn of this.callers.keys()) {
      const isReported = (): boolean => this.found.pointsTo.sites.get(fn)!.some(({ node }) => node.kind === "await");
      if (fn.isAsync && !isReported()) this.refuseApi("An async function", fn.span, fn);
    }
  }

  private visit(site: Site): void {
    const { node, fn, statement } = site;
    const named = node.kind === "variable" ? this.found.captures.of(node.variable).initializer : node;
    if (named?.kind === "closure" && !this.introducers.has(named.definition))
      this.introducers.set(named.definition, fn);
    const change = changeBy(node);
    if (change && this.sharedIn(change.target, fn).length > 0) {
      this.refuseState(change.target, change.key, site, site);
    }
    switch (node.kind) {
      case "variable":
      case "postfix":
        return this.useVariable(node.variable, site);
      case "this":
        return this.useThis(node, fn);
      case "classValue":
      case "closure":
      case "javaLambda":
      case "array":
      case "struct":
      case "record":
        if (node.kind === "array")
          node.elements.forEach((each) => each?.spread && this.read(each.value, ANY_KEY, site));
        if (node.kind === "record") node.entries.forEach((each) => this.useEntry(each, site));
        return this.found.pointsTo.originsOf(node).forEach((origin) => this.made.add(origin));
      case "construct":
        this.made.add(this.found.pointsTo.instance(node.definition));
        return this.enter(node.definition.constructorDef, fn);
      case "superCall":
        return this.enter(baseDefinition(node.definition)?.constructorDef, fn);
      case "get":
        return this.useMember(node.target, node.name, site, false);
      case "index":
        return this.read(node.target, ANY_KEY, site);
      case "concat":
        return node.parts.forEach((part) => this.callImplicitly(part, fn));
      case "call":
        node.args.forEach(({ value, spread }) => spread && this.read(value, ANY_KEY, site));
        return this.useCall(node, fn);
      case "callMethod":
        if (node.target.kind === "this" && node.target.asSuper)
          return this.enter(superMethod(node.target, node.name), fn);
        this.useMember(node.target, node.name, site, true);
        return isOpaque(node) ? this.useOpaqueCall(node, site) : undefined;
      case "library":
      case "javaCall":
        return this.useOpaqueCall(node, site);
      case "await":
        return this.refuseApi("`await`", spanOfName(statement, "await"), fn);
    }
  }

  private enter(callee: FunctionDef | undefined, caller: FunctionDef): void {
    if (callee && !this.callers.has(callee)) this.callers.set(callee, this.introducers.get(callee) ?? caller);
  }

  private available(value: Expression): Origin[] {
    return [...this.found.pointsTo.originsOf(value)].filter((each) => this.made.has(each) || this.shared.has(each));
  }

  /** The objects in it that can change and that the main thread may have too. */
  private sharedIn(value: Expression, fn: FunctionDef): Origin[] {
    return this.isNew(value, fn) ? [] : this.found.changes.changeable(value).filter((each) => this.shared.has(each));
  }

  /** Whether the worker has just made it, whatever becomes of others that the same code makes. */
  private isNew(value: Expression, fn: FunctionDef): boolean {
    if (value.kind === "this") return fn === value.definition.constructorDef;
    if (value.kind !== "variable") return false;
    const { initializer, isAssigned, owner, storage } = this.found.captures.of(value.variable);
    if (!initializer || isAssigned || owner !== fn || storage === "global") return false;
    return MAKERS.has(initializer.kind) || (initializer.kind === "library" && initializer.name === "<init>");
  }

  private share(origins: Iterable<Origin>): void {
    for (const origin of origins) this.shared.add(origin);
  }

  private useCall(node: Expression<"call">, caller: FunctionDef): void {
    for (const { source } of this.available(node.callee)) {
      this.enter(source.code, caller);
      // Calling a class makes an instance.
      for (const result of this.found.pointsTo.originsOf(node))
        if (source.code && result.source.instanceOf?.constructorDef === source.code) this.made.add(result);
    }
  }

  private useVariable(variable: Variable, site: Site): void {
    const { owner, storage } = this.found.captures.of(variable);
    if (owner && this.callers.has(owner) && storage !== "global") return;
    this.share(this.found.pointsTo.originsOf(variable));
    const assignment = this.found.changes.ofVariable(variable, this.job);
    if (assignment) this.refuseChange(variable.name, spanOfName(site.statement, variable.name), assignment, site.fn);
  }

  /** The `this` of the root, or of a closure made outside the worker, is an object of the main thread. */
  private useThis(node: Expression<"this">, fn: FunctionDef): void {
    let method = fn;
    for (let parent; (parent = this.found.pointsTo.parents.get(method));) method = parent.fn;
    if (method === this.root.fn || !this.callers.has(method)) this.share(this.found.pointsTo.originsOf(node));
  }

  private useEntry(entry: Expression<"record">["entries"][number], site: Site): void {
    if (entry.kind === "spread") this.read(entry.value, ANY_KEY, site);
    if (entry.kind !== "accessor") return;
    for (const each of [entry.getter, entry.setter]) if (each.kind === "closure") this.enter(each.definition, site.fn);
  }

  private useMember(target: Expression, name: string, site: Site, isCalled: boolean): void {
    for (const origin of this.available(target)) {
      const member = origin.source.instanceOf && findMember(origin.source.instanceOf, name);
      if (member?.kind === "method") this.enter(member.definition, site.fn);
      else if (member?.kind === "accessor") [member.getter, member.setter].forEach((each) => this.enter(each, site.fn));
      else if (isCalled) {
        for (const callee of origin.property(name).origins) {
          if (this.shared.has(origin) || this.made.has(callee) || this.shared.has(callee))
            this.enter(callee.source.code, site.fn);
        }
      }
    }
    if (site.node.kind !== "callMethod" || !isOpaque(site.node)) this.read(target, name, site);
  }

  /** What is read out of a shared object is shared too. */
  private read(target: Expression, key: string, site: Site): void {
    const { changes, pointsTo } = this.found;
    for (const origin of pointsTo.originsOf(target)) {
      if (this.shared.has(origin)) this.share((key === ANY_KEY ? origin.contents : origin.property(key)).origins);
    }
    for (const origin of this.sharedIn(target, site.fn)) {
      const isMethod = origin.source.instanceOf && findMember(origin.source.instanceOf, key)?.kind === "method";
      const isUnaffected = isMethod || (isRegExp(origin.source.type) && key === ANY_KEY);
      const change = !isUnaffected && changes.ofObject(origin, target.type, key, this.job);
      if (change) this.refuseState(target, key, site, change);
    }
  }

  private useOpaqueCall(node: OpaqueCall, site: Site): void {
    const { fn } = site;
    const operands = operandsOfCall(node);
    if (node.kind === "javaCall") {
      const { className, method } = node;
      const label =
        method.name === "<init>" ? `new ${simpleName(className)}` : `${simpleName(className)}.${method.name}`;
      if (needsMainThread(this.found.model, node)) return this.refuseApi(`\`${label}\``, node.span, fn);
      if (threadOfTasks(this.found.model, node)) return;
    } else if (node.kind === "library" && TIMERS.test(node.name))
      return this.refuseApi(`\`${node.name}\``, node.span, fn);
    else if (isPromise(node.kind === "library" ? node.type : node.target.type) && !this.isAwaited(node, fn)) {
      return this.refuseApi("A promise", node.span, fn);
    }
    for (const origin of this.found.pointsTo.originsOf(node)) if (origin.source.node === node) this.made.add(origin);
    for (const operand of operands) {
      if (isCallback(operand)) this.available(operand).forEach(({ source }) => this.enter(source.code, fn));
      else if (node.kind !== "javaCall" || operand.kind !== "this") this.read(operand, ANY_KEY, site);
      if (node.kind === "library") this.callImplicitly(operand, fn);
      else if (node.kind === "javaCall" && operand !== node.target) this.callOverrides(operand, fn);
      if (node.kind === "library" && READS_DEEPLY.test(`${node.owner}.${node.name}`)) this.readDeeply(operand, site);
    }
  }

  private isAwaited(value: Expression, fn: FunctionDef): boolean {
    return this.found.pointsTo.sites.get(fn)!.some(({ node }) => node.kind === "await" && node.value === value);
  }

  private readDeeply(value: Expression, site: Site): void {
    const inside = new Set(this.available(value));
    for (const origin of inside) {
      if (this.shared.has(origin)) this.share(origin.contents.origins);
      for (const each of origin.contents.origins) if (this.made.has(each) || this.shared.has(each)) inside.add(each);
      const change =
        this.shared.has(origin) && this.found.changes.ofObject(origin, origin.source.type, ANY_KEY, this.job);
      if (change) this.refuseState(value, ANY_KEY, site, change);
    }
  }

  private callImplicitly(value: Expression, caller: FunctionDef): void {
    for (const { source } of this.available(value)) {
      for (const name of source.instanceOf ? IMPLICIT_METHODS : []) {
        const member = findMember(source.instanceOf!, name);
        if (member?.kind === "method") this.enter(member.definition, caller);
      }
    }
  }

  /** Java may call what an object that the worker made for it implements, such as a `Comparator`. */
  private callOverrides(value: Expression, caller: FunctionDef): void {
    const classes = this.available(value).flatMap((each) => (this.made.has(each) && each.source.instanceOf) || []);
    for (const member of classes.flatMap(lineage).flatMap(({ members }) => [...members.values()])) {
      if (member.kind === "method" && member.javaEntry?.overrides) this.enter(member.definition, caller);
    }
  }

  private refuseApi(what: string, span: Span, fn: FunctionDef): void {
    this.found.reporter.report("mainThreadOnly", span, what, this.chain(fn));
  }

  private refuseState(target: Expression, key: string, site: Site, change: Site): void {
    const holder = this.describe(target);
    const name = key === ANY_KEY || key === "length" || key === "size" ? holder : `${holder}.${key}`;
    this.refuseChange(name, spanOfName(site.statement, name), change, site.fn);
  }

  private refuseChange(name: string, span: Span, change: Site, fn: FunctionDef): void {
    this.found.reporter.report("sharedMutableState", span, name, placeOf(change.statement), this.chain(fn));
  }

  /** As the source spells it, seen through the temporaries of loops and destructuring. */
  private describe(value: Expression): string {
    if (value.kind === "get") return `${this.describe(value.target)}.${value.name.replace(/(?<=.)#\d+$/, "")}`;
    if (value.kind === "index") return `${this.describe(value.target)}[…]`;
    if (value.kind === "cast" || value.kind === "sequence") return this.describe(value.value);
    if (value.kind !== "variable") return value.kind === "this" ? "this" : "(…)";
    const { initializer } = this.found.captures.of(value.variable);
    const isAlias = initializer && ["variable", "get"].includes(initializer.kind);
    return isAlias && /^(items|source|elements|object|target)$/.test(value.variable.name)
      ? this.describe(initializer)
      : value.variable.name;
  }

  private chain(fn: FunctionDef): string {
    const caller = this.callers.get(fn);
    if (!caller) return `${this.root.role} (${placeOf(fn.span)})`;
    return `${this.chain(caller)} → ${fn.name === "anonymous" ? "a callback" : `\`${fn.name}\``} (${placeOf(fn.span)})`;
  }
}

function placeOf(span: Span): string {
  return `${basename(span.source.path)}:${lineOf(span)}`;
}
