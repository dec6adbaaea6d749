import { lineage, type ClassDef } from "../ir/program.ts";
import { presentMembers, propertiesOf, type Properties, type Property, type Type } from "../ir/types.ts";

const ON_EVERY_OBJECT = new Set(["toString", "valueOf", "hasOwnProperty", "constructor", "toLocaleString"]);
const PRIMITIVES = new Set(["number", "string", "boolean", "bigint", "symbol"]);

export function classOf(type: Type): ClassDef | undefined {
  return type.kind === "object" && type.family.kind === "class" ? type.family.definition : undefined;
}

export function hasRequiredNames(source: Properties, target: Properties): boolean {
  for (const [name, property] of target) {
    if (!property.optional && !source.has(name) && !ON_EVERY_OBJECT.has(name)) return false;
  }
  return true;
}

/**
 * Whether a value of one type could be held as another. Neither is a union. It says yes whenever the checker would,
 * and is only there to pick among the members of unions.
 */
export function isPlausible(source: Type, target: Type): boolean {
  if (source === target || isOpen(source) || isOpen(target)) return true;
  if (target.kind === "protocol") return !PRIMITIVES.has(source.kind) || source.kind === "string";
  if (target.kind === "record") return !PRIMITIVES.has(source.kind);
  if (target.kind === "object") return couldBeObject(source, target.properties, classOf(target));
  if (source.kind === "builtin" && target.kind === "builtin") {
    return source.runtimeClass === target.runtimeClass || [source, target].every((t) => /Error$/.test(t.runtimeClass));
  }
  return source.kind === target.kind;
}

function isOpen(type: Type): boolean {
  return type.kind === "unknown" || type.kind === "erased" || type.kind === "never";
}

function couldBeObject(source: Type, wanted: Properties, wantedClass: ClassDef | undefined): boolean {
  const sourceClass = classOf(source);
  if (sourceClass && wantedClass && lineage(sourceClass).includes(wantedClass)) return true;
  const offered = propertiesOf(source);
  if (!offered) return !wantedClass && source.kind !== "null" && source.kind !== "undefined";
  if (source.kind === "record") return true;
  if (!hasRequiredNames(offered, wanted)) return false;
  for (const [name, property] of wanted) {
    const own = offered.get(name);
    if (own && !couldAgree(own, property)) return false;
  }
  return true;
}

function couldAgree(source: Property, target: Property): boolean {
  if (source.tags && target.tags) return source.tags.some((tag) => target.tags?.includes(tag));
  const [from, to] = [presentMembers(source.type), presentMembers(target.type)];
  const arePrimitive = (types: readonly Type[]): boolean => types.every((type) => PRIMITIVES.has(type.kind));
  if (from.length === 0 || to.length === 0 || !arePrimitive(to) || from.some(isOpen)) return true;
  return from.some((type) => to.includes(type));
}

/** The members of a union that a value could become. A member of its own kind wins over a structural match. */
export function plausibleTargets(source: Type, targets: readonly Type[]): readonly Type[] {
  if (targets.includes(source)) return [source];
  const plausible = targets.filter((target) => isPlausible(source, target));
  if (plausible.length <= 1) return plausible;
  const own = classOf(source);
  const closest = plausible.filter((target) => {
    const wanted = classOf(target);
    return wanted ? own !== undefined && lineage(own).includes(wanted) : target.kind === source.kind;
  });
  return closest.length > 0 ? closest : plausible;
}
