import { isSubclass, type ClassModel } from "../../../model/index.ts";
import type { Expression } from "../../ir/nodes.ts";
import type { FunctionDef, Span, Variable } from "../../ir/program.ts";
import { presentMembers, type Type } from "../../ir/types.ts";
import type { Node } from "../../ir/walk.ts";
import type { Captures } from "../captures.ts";
import { isPlausible } from "../plausibility.ts";
import { ANY_KEY, type Origin } from "./cells.ts";
import { isChanging, makesStatelessRegExp, operandsOfCall } from "./library-model.ts";
import { isCallback, type PointsTo, type Site } from "./points-to.ts";
import { isThreadSafe } from "./server-threads.ts";

export interface Change {
  readonly site: Site;
  readonly target: Expression;
  readonly key: string;
}

/** What a node changes in place. */
export function changeBy(node: Node): Pick<Change, "target" | "key"> | undefined {
  if (node.kind === "assign" && (node.target.kind === "get" || node.target.kind === "index")) {
    const isNamed = node.target.kind === "get" && node.target.name !== "length";
    return { target: node.target.target, key: isNamed ? (node.target as Expression<"get">).name : ANY_KEY };
  }
  const isCall = node.kind === "callMethod" || node.kind === "library" || node.kind === "javaCall";
  return isCall && isChanging(node) ? { target: operandsOfCall(node)[0], key: ANY_KEY } : undefined;
}

/** Where the program changes variables and objects after they have been built. */
export class Changes {
  private readonly ofOrigins = new Map<Origin, Change[]>();
  private readonly ofVariables = new Map<Variable, Site[]>();
  private readonly declarations = new Map<Variable, Site>();

  constructor(
    private readonly pointsTo: PointsTo,
    private readonly captures: Captures,
    private readonly model: ClassModel,
  ) {
    const sites = [...pointsTo.sites.values()].flat();
    for (const site of sites) if (site.node.kind === "declare") this.declarations.set(site.node.variable, site);
    for (const site of sites) {
      const { node } = site;
      const place = node.kind === "assign" ? node.target : node;
      if (node.kind === "postfix" || (node.kind === "assign" && place.kind === "variable"))
        append(this.ofVariables, (place as Expression<"variable">).variable, site);
      const change = changeBy(node);
      for (const origin of change ? this.changeable(change.target) : []) {
        if (!this.isBuilding(origin, { ...change!, site })) append(this.ofOrigins, origin, { ...change!, site });
      }
    }
  }

  /** What an expression may give that fits its type and is not made for use by many threads. */
  changeable(value: Expression): Origin[] {
    return [...this.pointsTo.originsOf(value)].filter((origin) => this.fits(origin, value.type));
  }

  /** An assignment that may run while the job at `job` does. */
  ofVariable(variable: Variable, job: Site | undefined): Site | undefined {
    const { writers, loop } = this.captures.of(variable);
    // Each round of a `for` loop has a variable of its own.
    if (loop && writers.size === 0) return undefined;
    return this.ofVariables.get(variable)?.find((site) => !this.endsBefore(site, variable, job));
  }

  /** A change to what is read as `type`. One origin may stand for objects of many types, if unseen code made them. */
  ofObject(origin: Origin, type: Type, key: string, job: Site | undefined): Site | undefined {
    return this.ofOrigins.get(origin)?.find(({ site, target, key: changed }) => {
      if (key !== ANY_KEY && changed !== ANY_KEY && key !== changed) return false;
      if (origin.source.type.kind === "unknown" && !overlap(type, target.type) && !overlap(target.type, type))
        return false;
      const variable = this.freshVariable(target);
      if (!variable) return true;
      const isMadeHere = origin.source.node === this.captures.of(variable).initializer;
      const isBesideJob = job?.fn === this.captures.of(variable).owner;
      return isBesideJob ? !this.endsBefore(site, variable, job) : !(isMadeHere && this.inOwner(site, variable));
    })?.site;
  }

  private fits({ source }: Origin, type: Type): boolean {
    if (source.code || makesStatelessRegExp(source.node)) return false;
    if (source.type.kind === "unknown" && presentMembers(type).every(({ kind }) => kind === "java")) return false;
    const made = source.node?.kind === "javaCall" ? source.node : undefined;
    if (made && (made.method.name !== "<init>" || isThreadSafe(this.model, made.className))) return false;
    return presentMembers(source.type).some((own) =>
      presentMembers(type).some((wanted) => {
        if (own.kind === "java" && wanted.kind === "java")
          return isSubclass(this.model, own.className, wanted.className);
        const [from, to] = [own, wanted].map((each) => (each.kind === "builtin" ? each.args.at(0) : undefined));
        if (own.kind === "builtin" && own.runtimeClass === "JsPromise") return false;
        return isPlausible(own, wanted) && (!from || !to || overlap(from, to));
      }),
    );
  }

  /** A constructor fills its own fields, and `xs.map(f).sort()` changes an array that nothing else has yet. */
  private isBuilding(origin: Origin, { site, target }: Change): boolean {
    const holder = target.kind === "get" ? target.target : target;
    const isInConstructor = holder.kind === "this" && this.host(site).fn === holder.definition.constructorDef;
    return isInConstructor || origin.source.node === target;
  }

  /** A constant that holds what its initializer made or was given by a call, rather than something kept elsewhere. */
  private freshVariable(target: Expression): Variable | undefined {
    if (target.kind === "get" || target.kind === "index") return this.freshVariable(target.target);
    const use = target.kind === "variable" ? this.captures.of(target.variable) : undefined;
    const kind = use?.initializer?.kind;
    const isFresh = kind && !use.isAssigned && !["get", "index", "variable", "logical", "conditional"].includes(kind);
    return isFresh ? (target as Expression<"variable">).variable : undefined;
  }

  /** A callback such as that of `forEach` runs within the statement that it is written in. */
  private host(site: Site): Site {
    const parent = this.pointsTo.parents.get(site.fn);
    return parent && this.isInline(site.fn, parent) ? this.host(parent) : site;
  }

  private isInline(fn: FunctionDef, { fn: outer }: Site): boolean {
    const isCalledAtOnce = ({ node }: Site): boolean =>
      node.kind === "callMethod" &&
      presentMembers(node.target.type).every((type) => type.kind === "builtin" && type.runtimeClass !== "JsPromise") &&
      !isChanging(node) &&
      node.args.some(({ value }) => isCallback(value) && value.kind === "closure" && value.definition === fn);
    return !fn.isAsync && this.pointsTo.sites.get(outer)!.some(isCalledAtOnce);
  }

  private inOwner(site: Site, variable: Variable): boolean {
    return this.host(site).fn === this.captures.of(variable).owner;
  }

  /** Whether the variable's own function makes the change before it makes the job, and cannot come back to it. */
  private endsBefore(change: Site, variable: Variable, job: Site | undefined): boolean {
    if (!job || job.fn !== this.captures.of(variable).owner || !this.inOwner(change, variable)) return false;
    const { statement, loops } = this.host(change);
    const fresh: readonly Span[] = this.declarations.get(variable)?.loops ?? [];
    return (loops.find((loop) => !fresh.includes(loop)) ?? statement).end <= job.statement.start;
  }
}

function overlap(a: Type, b: Type): boolean {
  const [left, right] = [presentMembers(a), presentMembers(b)];
  return left.length === 0 || left.some((one) => right.some((other) => isPlausible(one, other)));
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(value);
}
