import { lineage } from "../../ir/program.ts";
import { presentMembers, propertiesOf, type Type } from "../../ir/types.ts";
import { classOf, isPlausible } from "../plausibility.ts";
import type { Origin } from "./cells.ts";

const CONTAINERS = new Set(["JsArray", "JsMap", "JsSet"]);
const MAX_DEPTH = 4;

/**
 * Which origins a place of a given type can hold. Without this, all that passes through one generic function, such as
 * the results of every job, would come out of each call to it.
 */
export class Holding {
  private readonly answers = new Map<Type, Map<Type, boolean>>();
  private readonly nested = new Map<Type, Set<Type>>();

  allows(type: Type, { source }: Origin): boolean {
    const wanted = resolvedMembers(type);
    if (source.code) return wanted.some((each) => each.kind !== "builtin" && !classOf(each));
    if (!source.inside) return this.overlap(source.type, type, 0);
    const isAlike = (own: Type, other: Type): boolean =>
      other.kind === "protocol" ||
      isOpen(own) ||
      isOpen(other) ||
      (own.kind === other.kind && this.fits(own, other, 0));
    return [...this.typesInside(source.inside)].some((own) => wanted.some((other) => isAlike(own, other)));
  }

  private overlap(own: Type, wanted: Type, depth: number): boolean {
    const answers = this.answers.get(own) ?? new Map<Type, boolean>();
    this.answers.set(own, answers);
    if (!answers.has(wanted) && depth < MAX_DEPTH) {
      const [from, to] = [resolvedMembers(own), resolvedMembers(wanted)];
      answers.set(wanted, from.length === 0 || from.some((one) => to.some((other) => this.fits(one, other, depth))));
    }
    return answers.get(wanted) ?? true;
  }

  private fits(own: Type, wanted: Type, depth: number): boolean {
    if (isOpen(own) || isOpen(wanted)) return true;
    if (own.kind === "builtin" && wanted.kind === "builtin") {
      if (!CONTAINERS.has(own.runtimeClass) || !CONTAINERS.has(wanted.runtimeClass)) return true;
      const agree = (arg: Type, index: number): boolean => this.overlap(arg, wanted.args[index] ?? arg, depth + 1);
      return own.runtimeClass === wanted.runtimeClass && own.args.every(agree);
    }
    const definition = classOf(own);
    if (definition && (wanted.kind === "java" || wanted.kind === "builtin"))
      return lineage(definition).some(
        ({ base, javaInterfaces }) => base?.kind === wanted.kind || javaInterfaces.length,
      );
    if (wanted.kind === "record") {
      const isValue = (type: Type): boolean => this.overlap(type, wanted.value, depth + 1);
      if (own.kind === "record") return isValue(own.value);
      return own.kind === "object" && !definition && [...own.properties.values()].every(({ type }) => isValue(type));
    }
    if (wanted.kind === "object" && !propertiesOf(own))
      return [...wanted.properties].every(([name, { optional }]) => optional || name === "length" || name === "size");
    return isPlausible(own, wanted);
  }

  /** The types of all that a value may contain, however deep. */
  private typesInside(outer: Type): Set<Type> {
    let found = this.nested.get(outer);
    if (found) return found;
    this.nested.set(outer, (found = new Set(resolvedMembers(outer).flatMap(partsOf))));
    for (const type of found) for (const part of partsOf(type)) found.add(part);
    return found;
  }
}

/** Instances are left out, since each class has an origin of its own. */
function partsOf(type: Type): Type[] {
  if (isOpen(type)) return [type];
  const properties = classOf(type) ? [] : [...(propertiesOf(type)?.values() ?? [])].map((each) => each.type);
  return [...("args" in type ? type.args : []), ...("value" in type ? [type.value] : []), ...properties].flatMap(
    resolvedMembers,
  );
}

/** A promise stands for what it resolves to. */
function resolvedMembers(type: Type): Type[] {
  return presentMembers(type).flatMap((member) =>
    member.kind === "builtin" && member.runtimeClass === "JsPromise" ? member.args.flatMap(resolvedMembers) : [member],
  );
}

function isOpen({ kind }: Type): boolean {
  return kind === "unknown" || kind === "never";
}
