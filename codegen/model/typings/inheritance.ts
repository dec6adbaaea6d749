import {
  bind,
  type ClassType,
  directSupertypes,
  erase,
  isInterface,
  isSubclass,
  overloadKey,
  substitute,
  substituteMethod,
} from "../hierarchy.ts";
import type { ClassModel, JavaClass, JavaMethod } from "../java-class.ts";
import { isInherited } from "../merged-members.ts";
import { formatType, OBJECT } from "../signature.ts";
import { isIdentifier } from "./typed-classes.ts";

/** A method that a class declares or inherits, with its types in that class's terms. */
export interface Overload {
  readonly method: JavaMethod;
  readonly overridden: readonly JavaMethod[];
}

/** An interface with more abstract methods than this is one that plugins are handed, not one that they implement. */
const MOST_METHODS_TO_IMPLEMENT = 8;

const OBJECT_METHODS = new Set(["equals(Ljava/lang/Object;)", "hashCode()", "toString()", "getClass()"]);

export function isObjectMethod(method: JavaMethod): boolean {
  return OBJECT_METHODS.has(overloadKey(method));
}

export function isAbstract(method: JavaMethod): boolean {
  return method.flags.has("abstract") && !isObjectMethod(method);
}

/** Static and instance members of one name do not meet in TypeScript. */
export function slotOf({ name, flags }: Pick<JavaMethod, "name" | "flags">): string {
  return flags.has("static") ? `static ${name}` : name;
}

/** Java's rules of inheritance, over the classes that have typings. */
export class Inheritance {
  private readonly methods = new Map<string, Map<string, Overload[]>>();
  private readonly large = new Map<string, boolean>();

  constructor(
    readonly model: ClassModel,
    readonly typed: ReadonlySet<string>,
  ) {}

  /** Every method that can be called on the class, by slot. */
  overloads(javaClass: JavaClass): ReadonlyMap<string, readonly Overload[]> {
    let found = this.methods.get(javaClass.name);
    if (!found) this.methods.set(javaClass.name, (found = this.collect(javaClass)));
    return found;
  }

  abstractMethods(javaClass: JavaClass): JavaMethod[] {
    return [...this.overloads(javaClass).values()].flatMap((all) => all.map(({ method }) => method).filter(isAbstract));
  }

  isLargeInterface(javaClass: JavaClass): boolean {
    let isLarge = this.large.get(javaClass.name);
    if (isLarge === undefined) {
      isLarge =
        isInterface(javaClass) &&
        (this.supertypes(javaClass).some(([, parent]) => this.isLargeInterface(parent)) ||
          this.abstractMethods(javaClass).length > MOST_METHODS_TO_IMPLEMENT);
      this.large.set(javaClass.name, isLarge);
    }
    return isLarge;
  }

  /** The direct supertypes, with each one that has no typings replaced by its own. */
  typedSupertypes(javaClass: JavaClass): ClassType[] {
    const types = this.supertypes(javaClass).flatMap(([type, parent]) => {
      if (this.typed.has(type.name)) return [type];
      const bindings = bind(parent.typeParameters, type.args);
      return this.typedSupertypes(parent).map((next) => substitute(next, bindings) as ClassType);
    });
    return types.filter(({ name }, index) => types.findIndex((other) => other.name === name) === index);
  }

  /** `Object` stands in for a superclass that the model lacks. */
  private supertypes(javaClass: JavaClass): [ClassType, JavaClass][] {
    return directSupertypes(javaClass).flatMap((type, index): [ClassType, JavaClass][] => {
      const parent = this.model.find(type.name);
      if (parent) return [[type, parent]];
      return index === 0 ? [[{ kind: "class", name: OBJECT, args: [] }, this.model.find(OBJECT)!]] : [];
    });
  }

  private collect(javaClass: JavaClass): Map<string, Overload[]> {
    const slots = new Map<string, Overload[]>();
    const erasure = ({ parameters, typeParameters }: JavaMethod): string =>
      parameters.map(({ type }) => formatType(erase(type, [...typeParameters, ...javaClass.typeParameters]))).join("");
    const add = (added: Overload): void => {
      const slot = slotOf(added.method);
      const all = slots.get(slot) ?? [];
      const index = all.findIndex(
        ({ method }) => overloadKey(method) === overloadKey(added.method) || erasure(method) === erasure(added.method),
      );
      if (index < 0) slots.set(slot, [...all, added]);
      else all[index] = this.join(all[index], added);
    };
    for (const method of javaClass.methods) if (isCallable(method)) add({ method, overridden: [] });
    for (const [type, parent] of this.supertypes(javaClass)) {
      const bindings = bind(parent.typeParameters, type.args);
      const restate = (method: JavaMethod): JavaMethod => substituteMethod(method, bindings);
      for (const { method, overridden } of [...this.overloads(parent).values()].flat()) {
        if (isInherited(method, parent)) add({ method: restate(method), overridden: overridden.map(restate) });
      }
    }
    return slots;
  }

  private join(first: Overload, second: Overload): Overload {
    if (first.method.owner === second.method.owner) return first;
    const [winner, loser] = this.prevails(second.method, first.method) ? [second, first] : [first, second];
    const all = [...winner.overridden, loser.method, ...loser.overridden];
    const overridden = all.filter(({ owner }, index) => all.findIndex((other) => other.owner === owner) === index);
    return { method: winner.method, overridden };
  }

  private prevails(later: JavaMethod, earlier: JavaMethod): boolean {
    if (isSubclass(this.model, earlier.owner, later.owner)) return false;
    if (isSubclass(this.model, later.owner, earlier.owner)) return true;
    if (!isInterface(this.model.find(earlier.owner)!) && !isAbstract(earlier)) return false;
    const [a, b] = [later.result, earlier.result];
    if (a.kind !== "class" || b.kind !== "class") return false;
    if (a.name === b.name) return earlier.nullness === "nullable" && later.nullness === "notnull";
    return isSubclass(this.model, a.name, b.name);
  }
}

/** `wait`, `notify`, `clone` and `finalize` are left out of `Object`: they would take those names from every class. */
function isCallable(method: JavaMethod): boolean {
  return (
    isIdentifier(method.name) && !method.flags.has("bridge") && (method.owner !== OBJECT || isObjectMethod(method))
  );
}
