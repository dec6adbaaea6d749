import type { Families } from "../ir/families.ts";
import { libraryBaseOf, lineage } from "../ir/program.ts";
import { collectionOf, elementType, holds } from "../ir/type-queries.ts";
import {
  isNullish,
  membersOf,
  parameterAt,
  propertiesOf,
  RecordType,
  type ErasedType,
  type Family,
  type FunctionType,
  type ObjectType,
  type Type,
} from "../ir/types.ts";
import { classOf, isPlausible, plausibleTargets } from "./plausibility.ts";

/** Types such as `Nested<T> = { inner: Nested<T[]> }` unfold for ever; after this many rounds they add nothing new. */
const MAX_UNFOLDING = 3;

export interface Downcast {
  readonly source: ObjectType;
  readonly target: ObjectType;
}

type Relation = (source: Type, target: Type) => void;

/**
 * Records where objects of one type come to be held as another. Objects are never copied to convert them, so this
 * decides which Java types are classes, which are interfaces, and which are looked up by name.
 */
export class Flows {
  readonly edges = new Map<Family, Set<Family>>();
  readonly downcasts: Downcast[] = [];
  /** Families that may hold something with no generated class: a record, a string, parsed JSON. */
  readonly dynamic = new Set<Family>();
  /** The types whose values are also held as records, and so may be written to under any key. */
  readonly heldAsRecord = new Set<Type>();
  /** Whether a function is held where its type does not show. */
  hidesFunctions = false;
  hasLooseRecords = false;
  /** Told of an object that poses as a class of the library or of Java, or with no name of the reverse. */
  onImitation: (className?: string) => void = () => undefined;

  private readonly instantiations = new Map<ErasedType, Set<Type>>();
  private readonly forged = new Set<Type>();
  private readonly unfolding = new Map<object, number>();
  private readonly flowOnce = this.once((source, target) => this.flowBetween(source, target));
  private readonly castOnce = this.once((source, target) => this.castBetween(source, target));
  private readonly linkOnce = this.once((declared, actual) => this.linkBetween(declared, actual));

  constructor(
    private readonly families: Families,
    private readonly extendsJava: (source: ObjectType, className: string) => boolean,
  ) {}

  /** A value of `source` is used where `target` is expected. */
  flow(source: Type, target: Type): void {
    if (source === target) return;
    if (!this.hidesFunctions && target.kind === "unknown") this.hidesFunctions = holds(source, "function", 1);
    if (target.kind === "unknown") return;
    const targets = membersOf(target);
    for (const member of membersOf(source)) {
      if (isNullish(member) || member.kind === "never") continue;
      const collection = collectionOf(this.families, member);
      if (collection && targets.some(({ kind }) => kind === "builtin")) this.flow(collection, target);
      const chosen = plausibleTargets(member, targets);
      if (chosen.length === 0 && member.kind === "object") this.checkImitation(member, targets);
      for (const each of member.kind === "unknown" ? targets : chosen) this.flowOnce(member, each);
    }
  }

  /** A value of `source` is claimed to be a `target`, by a narrowing or an `as`. */
  cast(source: Type, target: Type): void {
    const sources = membersOf(source);
    for (const wanted of membersOf(target)) {
      if (sources.includes(wanted)) continue;
      const fitting = sources.filter((member) => !isNullish(member) && isPlausible(member, wanted));
      for (const member of fitting.length > 0 ? fitting : sources) this.castOnce(member, wanted);
    }
  }

  /** Generic code declares a type that one use of it sees as `actual`. */
  link(declared: Type, actual: Type): void {
    for (const member of membersOf(declared)) {
      if (member.kind === "erased") this.linkOnce(member, actual);
      else for (const each of plausibleTargets(member, membersOf(actual))) this.linkOnce(member, each);
    }
  }

  /** Values of this type come from where nothing is known of their classes, at any depth. */
  forge(type: Type): void {
    if (this.forged.has(type) || classOf(type)) return;
    this.forged.add(type);
    if (type.kind === "object") this.dynamic.add(type.family);
    const parts = type.kind === "erased" ? [type.constraint, ...(this.instantiations.get(type) ?? [])] : partsOf(type);
    this.unfold(type, () => parts.forEach((part) => this.forge(part)));
  }

  /** Takes `source` as a `target` even if it lacks members, as a literal under `as` may. */
  force(source: Type, target: Type): void {
    this.flowOnce(source, target);
  }

  addEdge(source: Family, target: Family): void {
    if (source !== target) this.edges.set(source, (this.edges.get(source) ?? new Set()).add(target));
  }

  flowProperties(source: Type, target: Type): void {
    const offered = propertiesOf(source);
    const unlisted = source.kind === "record" ? source.value : source.kind === "unknown" ? source : undefined;
    for (const [name, property] of propertiesOf(target) ?? []) {
      const own = offered?.get(name)?.type ?? unlisted;
      if (own) this.flow(own, property.type);
    }
    if (target.kind !== "record") return;
    if (unlisted) this.flow(unlisted, target.value);
    for (const [name, own] of offered ?? []) if (!target.properties.has(name)) this.flow(own.type, target.value);
  }

  private flowBetween(source: Type, target: Type): void {
    if (target.kind === "record") this.holdAsRecord(source, target);
    if (source.kind === "unknown") this.forge(target);
    else if (source.kind === "erased") this.flowFromErased(source, target);
    else if (target.kind === "erased") this.flow(source, target.constraint);
    else if (target.kind === "object") this.flowToObject(source, target);
    else if (source.kind === "function" && target.kind === "function") this.flowFunctions(source, target);
    else if (source.kind === "builtin" && target.kind === "builtin") {
      if (!source.elements || !target.elements) this.flowArguments(source.args, target.args);
      else this.flowArguments(source.elements, target.elements);
    } else if (target.kind === "protocol" && source.kind !== "object") {
      const own = source.kind === "protocol" ? source.args : [elementType(this.families, source)];
      if (source.kind === "record") this.flowProperties(source, target);
      else if (source.kind !== "java") this.flowArguments(own, target.args);
    } else this.flowProperties(source, target);
  }

  private holdAsRecord(source: Type, target: RecordType): void {
    this.heldAsRecord.add(source);
    this.hasLooseRecords ||=
      target.value.kind !== "unknown" && ["builtin", "string", "function", "protocol"].includes(source.kind);
  }

  private flowFromErased(source: ErasedType, target: Type): void {
    this.instantiate(source, target);
    if (source.constraint.kind !== "unknown") this.flow(source.constraint, target);
  }

  private flowToObject(source: Type, target: ObjectType): void {
    const [sourceClass, targetClass] = [classOf(source), classOf(target)];
    if (source.kind === "java") return this.onImitation();
    if (source.kind === "object" && sourceClass && targetClass) {
      if (sourceClass === targetClass) return this.flowArguments(source.args, target.args);
      if (lineage(targetClass).includes(sourceClass)) return;
      if (lineage(sourceClass).includes(targetClass)) {
        return target.args.length > 0 ? this.flowProperties(source, target) : undefined;
      }
    }
    if (source.kind === "object" && !targetClass) this.addEdge(source.family, target.family);
    else if (source.kind === "function") this.forge(target);
    else this.dynamic.add(target.family);
    this.flowProperties(source, target);
  }

  private flowFunctions(source: FunctionType, target: FunctionType): void {
    const count = Math.max(source.parameters.length, target.parameters.length) + 1;
    for (let index = 0; index < count; index++) {
      const [accepted, passed] = [parameterAt(source, index), parameterAt(target, index)];
      if (!accepted || !passed) continue;
      // Parameters of methods are bivariant, so what is passed may be wider than what is accepted.
      if (fits(passed, accepted)) this.flow(passed, accepted);
      else this.cast(passed, accepted);
    }
    this.flow(source.result, target.result);
  }

  private flowArguments(sources: readonly Type[], targets: readonly Type[]): void {
    targets.slice(0, sources.length).forEach((target, index) => {
      if (fits(sources[index], target)) this.flow(sources[index], target);
      else this.cast(target, sources[index]);
    });
  }

  private castBetween(source: Type, target: Type): void {
    if (isNullish(source) || source.kind === "never") return;
    if (target.kind === "record") this.holdAsRecord(source, target);
    if (target.kind === "erased") {
      this.cast(source, target.constraint);
      if (source.kind === "erased") this.instantiate(source, target);
      else if (!classOf(source)) this.forge(target);
    } else if (source.kind === "erased") this.cast(source.constraint, target);
    else if (classOf(target)) {
      if (classOf(source) === classOf(target)) this.flow(source, target);
    } else if (source.kind === "builtin" && target.kind === "builtin") {
      const [own, wanted] =
        source.elements && target.elements ? [source.elements, target.elements] : [source.args, target.args];
      wanted.slice(0, own.length).forEach((argument, index) => this.cast(own[index], argument));
    } else if (source.kind === "object" && target.kind === "object") {
      this.downcasts.push({ source, target });
      for (const [name, own] of source.properties) {
        const wanted = target.properties.get(name);
        if (wanted) this.cast(own.type, wanted.type);
      }
    } else if (source.kind === "function") this.flow(source, target);
    else if (source.kind !== "java") this.forge(target);
  }

  private linkBetween(declared: Type, actual: Type): void {
    if (declared.kind === "erased") {
      this.instantiate(declared, actual);
      this.flow(actual, declared.constraint);
    } else if (declared.kind === "function" && actual.kind === "function") {
      declared.parameters.forEach((type, index) => this.link(type, parameterAt(actual, index) ?? type));
      for (const type of [...actual.parameters.slice(declared.parameters.length), actual.rest]) {
        if (declared.rest && type) this.link(declared.rest, type);
      }
      this.link(declared.result, actual.result);
    } else if (declared.kind === "record" && actual.kind === "object") this.forge(actual);
    else if (declared.kind === "object" && actual.kind === "object") {
      if (declared.family !== actual.family) return;
      for (const [name, own] of declared.properties) this.link(own.type, actual.properties.get(name)?.type ?? own.type);
    } else if (declared.kind === actual.kind) {
      const actualParts = partsOf(actual);
      partsOf(declared).forEach((part, index) => this.link(part, actualParts[index] ?? part));
    }
  }

  private instantiate(erased: ErasedType, actual: Type): void {
    this.instantiations.set(erased, (this.instantiations.get(erased) ?? new Set()).add(actual));
    if (erased.isMapped || this.forged.has(erased)) this.forge(actual);
  }

  private checkImitation(source: ObjectType, targets: readonly Type[]): void {
    const present = targets.filter((target) => !isNullish(target));
    const own = classOf(source);
    if (present.length !== 1) return;
    const [target] = present;
    if (target.kind === "java" && !this.extendsJava(source, target.className)) {
      this.onImitation(target.className.replaceAll(/[/$]/g, "."));
    } else if (target.kind === "builtin" && !(own && libraryBaseOf(own))) {
      this.onImitation(target.runtimeClass.slice(2));
    }
  }

  private once(relation: Relation): Relation {
    const seen = new Map<Type, Set<Type>>();
    return (source, target) => {
      if (source === target || seen.get(source)?.has(target)) return;
      seen.set(source, (seen.get(source) ?? new Set()).add(target));
      this.unfold(target, () => relation(source, target));
    };
  }

  private unfold(type: Type, visit: () => void): void {
    const key = type.kind === "object" ? type.family : type.kind === "protocol" ? this : type;
    const depth = this.unfolding.get(key) ?? 0;
    if (depth >= MAX_UNFOLDING + (type.kind === "object" && type.args.length === 0 ? 8 : 0)) return;
    this.unfolding.set(key, depth + 1);
    visit();
    this.unfolding.set(key, depth);
  }
}

function fits(source: Type, target: Type): boolean {
  const targets = membersOf(target);
  return membersOf(source).every((member) => isNullish(member) || targets.some((each) => isPlausible(member, each)));
}

/** The types of the values that can be read out of a value. */
function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "union":
      return type.members;
    case "builtin":
      return type.elements ?? type.args;
    case "protocol":
      return type.args;
    case "function":
      return [type.result];
    case "record":
      return [type.value, ...[...type.properties.values()].map((property) => property.type)];
    case "object":
      return [...type.properties.values()].map((property) => property.type);
    default:
      return [];
  }
}
