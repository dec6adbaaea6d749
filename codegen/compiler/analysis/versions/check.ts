import { isInterface, SERVER_TABLES } from "../../../model/index.ts";
import type { JavaEnvironment } from "../../api.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import {
  baseDefinition,
  findMember,
  functionsOf,
  type ClassDef,
  type FunctionDef,
  type Member,
  type Module,
  type Program,
  type Span,
} from "../../ir/program.ts";
import { soleType } from "../../ir/types.ts";
import type { Node } from "../../ir/walk.ts";
import type { Captures } from "../captures.ts";
import { classOf } from "../plausibility.ts";
import type { Usage } from "../usage.ts";
import { Features, simpleName } from "./features.ts";
import { walkGuarded } from "./guarded-walk.ts";
import { Guards } from "./guards.ts";
import { Needs, type Need } from "./needs.ts";
import { areSame, both, describeServers, either, everyBuildOf, NO_SERVER, type Servers } from "./servers.ts";

/** Code that runs only where it is mentioned: a named function or private method where it is used, a class where it is constructed. */
type Unit = Module | ClassDef | FunctionDef;

/** Each `servers` counts only the guards within the unit. */
interface Summary {
  readonly needs: { readonly need: Need; readonly servers: Servers }[];
  readonly mentions: { readonly unit: Unit; readonly servers: Servers }[];
  /** The servers on which the unit runs at all. */
  entry: Servers | undefined;
}

/** Reports each use of the server's API that some target lacks and no guard keeps from it. */
export function checkVersions(
  program: Program,
  captures: Captures,
  usage: Usage,
  java: JavaEnvironment,
  reporter: Reporter,
): void {
  new VersionCheck(captures, usage, java, reporter).run(program);
}

class VersionCheck {
  private readonly summaries = new Map<Unit, Summary>();
  private readonly targets: Servers;
  private readonly features: Features;
  private readonly guards: Guards;
  private readonly needs: Needs;

  constructor(
    private readonly captures: Captures,
    usage: Usage,
    private readonly java: JavaEnvironment,
    private readonly reporter: Reporter,
  ) {
    this.targets = everyBuildOf(java.targets);
    this.features = new Features(java.model);
    this.guards = new Guards(this.targets, this.features, captures, usage);
    this.needs = new Needs(java.model, this.features);
  }

  run({ modules, classes }: Program): void {
    for (const module of modules) this.summarize(module, module.initializer, this.targets);
    for (const definition of classes) this.summarizeClass(definition);

    // What nothing mentions is the server's or another plugin's to call.
    const mentioned = new Set([...this.summaries.values()].flatMap(({ mentions }) => mentions.map(({ unit }) => unit)));
    for (const unit of this.summaries.keys()) if (!mentioned.has(unit)) this.enter(unit, this.targets);
    for (const [unit, { entry }] of this.summaries) if (!entry) this.enter(unit, this.targets);

    for (const { needs, entry } of this.summaries.values()) {
      for (const { need, servers } of needs) this.check(need, both(entry!, servers));
    }
  }

  private summaryOf(unit: Unit): Summary {
    let summary = this.summaries.get(unit);
    if (!summary) this.summaries.set(unit, (summary = { needs: [], mentions: [], entry: undefined }));
    return summary;
  }

  private summarizeClass(definition: ClassDef): void {
    const base = baseDefinition(definition);
    if (base) this.summaryOf(definition).mentions.push({ unit: base, servers: this.targets });
    const loadable = this.require(definition, this.needs.ofSupertypes(definition), this.targets);
    const entries = new Map<FunctionDef, Servers>();
    for (const member of definition.members.values()) {
      if (member.kind !== "method") continue;
      entries.set(member.definition, this.require(definition, this.needs.ofEntry(member), loadable));
      const values = member.javaEntry?.annotations.flatMap(({ elements }) => elements.map(({ value }) => value));
      this.walk(definition, values ?? [], loadable, member.definition.span);
    }
    const privates = new Set([...definition.members.values()].map(privateMethod));
    for (const fn of functionsOf(definition))
      this.summarize(privates.has(fn) ? fn : definition, fn, entries.get(fn) ?? loadable);
  }

  /** Returns the servers that meet the needs, so that one missing class is not reported again for each member. */
  private require(unit: Unit, needs: readonly Need[], servers: Servers): Servers {
    this.summaryOf(unit).needs.push(...needs.map((need) => ({ need, servers })));
    return needs.reduce((left, { feature }) => both(left, this.guards.having(feature)), servers);
  }

  private summarize(unit: Unit, { body, span }: FunctionDef, servers: Servers): void {
    this.walk(unit, body, servers, span);
  }

  private walk(unit: Unit, nodes: readonly Node[], entry: Servers, span: Span): void {
    const { needs, mentions } = this.summaryOf(unit);
    walkGuarded(nodes, entry, span, this.guards, (node, servers, statement) => {
      needs.push(...this.needs.ofNode(node, statement).map((need) => ({ need, servers })));
      const named = this.functionNamedBy(node);
      if (node.kind === "construct" || node.kind === "classValue") mentions.push({ unit: node.definition, servers });
      else if (named && node.kind !== "declare") mentions.push({ unit: named, servers });
      else if (named && node.kind === "declare") {
        if (this.captures.of(node.variable).users.size === 0) mentions.push({ unit: named, servers });
        this.summarize(named, named, this.targets);
        return false;
      }
      return true;
    });
  }

  private functionNamedBy(node: Node): FunctionDef | undefined {
    if (node.kind === "get" || node.kind === "callMethod") {
      const type = soleType(node.target.type);
      const owner = type && classOf(type);
      return privateMethod(owner && findMember(owner, node.name));
    }
    if (node.kind !== "variable" && node.kind !== "declare") return undefined;
    const { initializer, isAssigned } = this.captures.of(node.variable);
    return initializer?.kind === "closure" && !isAssigned ? initializer.definition : undefined;
  }

  private enter(root: Unit, rootServers: Servers): void {
    const pending = [{ unit: root, servers: rootServers }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const summary = this.summaryOf(next.unit);
      const entry = either(summary.entry ?? NO_SERVER, next.servers);
      if (summary.entry && areSame(summary.entry, entry)) continue;
      summary.entry = entry;
      for (const { unit, servers } of summary.mentions) pending.push({ unit, servers: both(entry, servers) });
    }
  }

  private check({ feature, span, kindOf }: Need, servers: Servers): void {
    const names = [...servers.keys()];
    const absent = names.filter((server) => !feature.on(server));
    const early = names.filter((server) => feature.on(server)?.some((key) => !servers.get(server)!.has(key)));
    if (absent.length + early.length > 0) {
      const sure = SERVER_TABLES.filter((server) => feature.on(server)?.length === 0);
      const late = SERVER_TABLES.filter((server) => feature.on(server)?.length);
      const [lacking, having] = [listBuilds(absent, "early", early), listBuilds(sure, "late", late)];
      if (having) this.reporter.report("missingOnTarget", span, feature.label, lacking, having);
    } else if (kindOf) {
      const others = names.filter((server) => this.features.differsInKind(kindOf, server));
      if (others.length === 0) return;
      const kind = isInterface(this.java.model.find(kindOf)!) ? "a class" : "an interface";
      this.reporter.report("kindDiffersOnTarget", span, simpleName(kindOf), kind, describeServers(others));
    }
  }
}

function privateMethod(member: Member | undefined): FunctionDef | undefined {
  return member?.kind === "method" && member.isPrivate && !member.javaEntry ? member.definition : undefined;
}

function listBuilds(whole: readonly string[], which: "early" | "late", partial: readonly string[]): string {
  const parts = [describeServers(whole), partial.length > 0 ? `${which} builds of ${describeServers(partial)}` : ""];
  return parts.filter(Boolean).join("; ");
}
