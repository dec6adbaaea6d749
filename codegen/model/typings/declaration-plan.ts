import { type ClassType, isInterface } from "../hierarchy.ts";
import type { JavaClass } from "../java-class.ts";
import { OBJECT } from "../signature.ts";
import { type Inheritance, isAbstract, isObjectMethod, type Overload } from "./inheritance.ts";

/** How TypeScript sees the methods of one name in a class. */
export interface MethodGroup {
  /** The class whose declaration is in force. */
  readonly declaredIn: string;
  readonly overloads: readonly Overload[];
  readonly isOptional: boolean;
  readonly isAbstract: boolean;
}

/**
 * Decides which inherited methods a declaration must repeat. In TypeScript a method hides all inherited overloads of
 * its name, and two supertypes may not each bring their own.
 */
export class DeclarationPlan {
  private readonly plans = new Map<string, Map<string, MethodGroup>>();

  constructor(private readonly inheritance: Inheritance) {}

  /** A small interface does not extend `Object`, or classes that implement it would have to write `hashCode`. */
  heritage(javaClass: JavaClass): ClassType[] {
    const types = this.inheritance.typedSupertypes(javaClass);
    if (!isInterface(javaClass)) return types;
    const isLarge = (name: string): boolean => this.inheritance.isLargeInterface(this.inheritance.model.find(name)!);
    const needsObject = isLarge(javaClass.name) && !types.some(({ name }) => isLarge(name));
    return types.filter(({ name }) => name !== OBJECT || needsObject);
  }

  groups(javaClass: JavaClass): ReadonlyMap<string, MethodGroup> {
    let groups = this.plans.get(javaClass.name);
    if (!groups) this.plans.set(javaClass.name, (groups = this.plan(javaClass)));
    return groups;
  }

  private plan(javaClass: JavaClass): Map<string, MethodGroup> {
    const { inheritance } = this;
    const parents = this.heritage(javaClass).map(({ name }) => inheritance.model.find(name)!);
    const isSmall = isInterface(javaClass) && !inheritance.isLargeInterface(javaClass);
    const hasOptionalDefaults = isSmall && inheritance.abstractMethods(javaClass).length <= 1;
    const groups = new Map<string, MethodGroup>();
    for (const [slot, overloads] of inheritance.overloads(javaClass)) {
      const methods = overloads.map(({ method }) => method);
      const inherited = parents.flatMap((parent) => {
        const group = this.groups(parent).get(slot);
        return group && !(isInterface(parent) && slot.startsWith("static ")) ? group : [];
      });
      const wanted: MethodGroup = {
        declaredIn: javaClass.name,
        overloads,
        // `toString` stays required: every object has it, and TypeScript distrusts types with only optional members.
        isOptional:
          isSmall &&
          inherited.every((group) => group.isOptional) &&
          methods.every((method) =>
            isObjectMethod(method) ? method.name !== "toString" : hasOptionalDefaults && method.flags.has("default"),
          ),
        isAbstract: javaClass.kind === "abstract" && methods.every(isAbstract),
      };
      const isSettled = inherited.length > 0 && inherited.every((group) => isSameGroup(group, inherited[0], wanted));
      groups.set(slot, isSettled ? { ...wanted, declaredIn: inherited[0].declaredIn } : wanted);
    }
    return groups;
  }
}

function isSameGroup(group: MethodGroup, first: MethodGroup, wanted: MethodGroup): boolean {
  return (
    group.declaredIn === first.declaredIn &&
    group.isOptional === wanted.isOptional &&
    group.isAbstract === wanted.isAbstract &&
    group.overloads.length === wanted.overloads.length &&
    group.overloads.every(({ method }, index) => method.owner === wanted.overloads[index].method.owner)
  );
}
