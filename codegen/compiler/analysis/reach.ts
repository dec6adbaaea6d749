import type { Families } from "../ir/families.ts";
import { baseDefinition } from "../ir/program.ts";
import { propertiesOf, type ClassFamily, type Family, type ObjectType, type ShapeFamily } from "../ir/types.ts";
import type { Flows } from "./flows.ts";
import { hasRequiredNames } from "./plausibility.ts";

/** A family with a Java class of its own. */
export type Concrete = ClassFamily | ShapeFamily;

export interface Reach {
  /** For each family, the classes whose instances it may hold. */
  readonly sources: ReadonlyMap<Family, ReadonlySet<Concrete>>;
  readonly dynamic: ReadonlySet<Family>;
  /** Whether something other than an object of the program, such as an array, is held as a record of known values. */
  readonly hasLooseRecords: boolean;
}

/** Follows the recorded flows to their ends. */
export function solveFlows(families: Families, flows: Flows): Reach {
  for (;;) {
    const before = stateOf(families, flows);
    const sources = propagate(families, flows);
    for (const { source, target } of [...flows.downcasts]) {
      if (flows.dynamic.has(source.family)) flows.forge(target);
      for (const concrete of sources.get(source.family) ?? []) admit(flows, concrete, source, target);
    }
    if (stateOf(families, flows) === before)
      return { sources, dynamic: flows.dynamic, hasLooseRecords: flows.hasLooseRecords };
  }
}

function stateOf(families: Families, flows: Flows): number {
  let edges = 0;
  for (const targets of flows.edges.values()) edges += targets.size;
  return edges + families.all.length + flows.dynamic.size + flows.downcasts.length;
}

/** Lets a class through a downcast if it has the target's members, or if the source's own literals may gain them. */
function admit(flows: Flows, concrete: Concrete, source: ObjectType, target: ObjectType): void {
  const types = concrete.kind === "class" ? [concrete.definition.instanceType] : [...concrete.types];
  const offered = propertiesOf(types[0]);
  if (concrete === source.family) flows.addEdge(concrete, target.family);
  else if (offered && hasRequiredNames(offered, target.properties)) {
    flows.addEdge(concrete, target.family);
    for (const type of types) flows.flowProperties(type, target);
  }
}

function propagate(families: Families, flows: Flows): Map<Family, Set<Concrete>> {
  for (const family of [...families.all]) {
    const base = family.kind === "class" ? baseDefinition(family.definition) : undefined;
    if (base) flows.addEdge(family, families.ofClass(base));
    if (family.kind === "union") for (const member of family.members) flows.addEdge(member, family);
  }
  for (const family of flows.dynamic) for (const target of flows.edges.get(family) ?? []) flows.dynamic.add(target);

  const sources = new Map<Family, Set<Concrete>>();
  for (const concrete of families.all) {
    if (concrete.kind === "union" || (concrete.kind === "shape" && concrete.literals.length === 0)) continue;
    const reached = new Set<Family>([concrete]);
    for (const family of reached) {
      sources.set(family, (sources.get(family) ?? new Set()).add(concrete));
      for (const target of flows.edges.get(family) ?? []) reached.add(target);
    }
  }
  return sources;
}
