import type { Features } from "../../compiler/analysis/versions/features.ts";
import { Access } from "../../model/access-flags.ts";
import { followGuards, type Outcomes, type Value } from "./guard-flow.ts";
import { type Instruction, Op, parameterTypes, type Reference } from "./instructions.ts";
import { isVirtual, type Member, type Method, type OwnClasses } from "./own-classes.ts";
import { type Builds, buildsWhere, EVERY_BUILD } from "./server-builds.ts";

const PROBES = "dev/charmingrealm/runtime/Servers";
const COROUTINE = "dev/charmingrealm/runtime/Coroutine";

/** A boolean field, result or parameter, through which the answer of a guard may pass to another method. */
interface Carrier {
  /** What each instruction that sets it puts there, once that is known. */
  readonly sources: Map<Instruction, Outcomes | undefined>;
  readonly readers: Set<Method>;
  outcomes?: Outcomes;
}

/**
 * Follows the answers of `hasClass` and `hasMember` through the bytecode. Only the methods that an answer reaches are
 * looked into; every instruction of the others can run wherever its method does.
 */
export class Guards {
  private readonly carriers = new Map<string, Carrier>();
  private readonly reached = new Map<Method, Builds[]>();
  private readonly pending = new Set<Method>();

  constructor(
    private readonly classes: OwnClasses,
    private readonly features: Features,
  ) {
    for (const method of classes.methods) this.index(method);
    for (const method of this.pending) {
      this.pending.delete(method);
      this.follow(method);
    }
  }

  /** The servers that the guards within a method let through to one of its instructions. */
  letThrough(method: Method, index: number): Builds {
    return this.reached.get(method)?.[index] ?? EVERY_BUILD;
  }

  private index(method: Method): void {
    parameterTypes(method.descriptor).forEach((type, index) => {
      if (type === "Z") this.carrier(method, index).readers.add(method);
    });
    for (const instruction of method.instructions) {
      for (const carrier of this.setBy(method, instruction)) carrier?.sources.set(instruction, undefined);
      const [reference] = instruction.references;
      if (reference?.owner === PROBES) this.pending.add(method);
      else if (reference) this.readBy(reference)?.readers.add(method);
    }
  }

  private follow(method: Method): void {
    const changed = new Set<Carrier>();
    const write = (instruction: Instruction, values: readonly Value[]): void =>
      this.setBy(method, instruction).forEach((carrier, index) => {
        const value = values[index];
        carrier?.sources.set(instruction, typeof value === "object" ? value : undefined);
        if (carrier) changed.add(carrier);
      });
    const surroundings = {
      parameter: (index: number) => this.carrier(method, index).outcomes,
      read: (reference: Reference, args: readonly Value[]) =>
        reference.owner === PROBES ? this.probe(reference.name, args) : this.readBy(reference)?.outcomes,
      write,
    };
    const isCoroutine = this.classes.byName.get(method.owner)!.supertypes[0] === COROUTINE;
    this.reached.set(method, followGuards(method, surroundings, isCoroutine));

    for (const carrier of changed) {
      const outcomes = combine([...carrier.sources.values()]);
      if (JSON.stringify(outcomes) === JSON.stringify(carrier.outcomes)) continue;
      carrier.outcomes = outcomes;
      for (const reader of carrier.readers) this.pending.add(reader);
    }
  }

  private probe(name: string, [className, member, count]: readonly Value[]): Outcomes | undefined {
    if (typeof className !== "string" || (name === "hasMember" && typeof member !== "string")) return undefined;
    const { features } = this;
    const feature =
      name === "hasClass"
        ? features.ofClass(className)
        : features.ofName(className, member as string, typeof count === "number" ? count : undefined);
    const whenTrue = buildsWhere(({ table, isEarly }) => {
      const lateParts = feature.on(table);
      return lateParts !== undefined && !(isEarly && lateParts.length > 0);
    });
    // What every table has is another plugin's, and may be absent anywhere.
    return whenTrue === EVERY_BUILD ? undefined : { whenTrue, whenFalse: EVERY_BUILD & ~whenTrue };
  }

  private readBy(reference: Reference): Carrier | undefined {
    const member = reference.descriptor.endsWith("Z") ? this.classes.declaring(reference) : undefined;
    const isMethod = reference.descriptor.startsWith("(");
    return member && !(isMethod && this.classes.mayBeOverridden(member)) ? this.carrier(member) : undefined;
  }

  /** For each value that an instruction hands on, where it goes. */
  private setBy(method: Method, { opcode, references, site }: Instruction): (Carrier | undefined)[] {
    if (opcode === Op.ireturn) return method.descriptor.endsWith(")Z") ? [this.carrier(method)] : [];
    const [reference] = references;
    const member = reference?.descriptor.includes("Z") ? this.classes.declaring(reference) : undefined;
    if (!member || opcode === Op.getfield || opcode === Op.getstatic) return [];
    // `$write` serves computed keys, and the compiler trusts no guard that one may change.
    if (opcode === Op.putfield || opcode === Op.putstatic)
      return method.name === "$write" ? [] : [this.carrier(member)];
    if (isVirtual(member)) return [];
    const parameters = parameterTypes(member.descriptor).map((type, index) =>
      type === "Z" ? this.carrier(member, index) : undefined,
    );
    const capturesThis = site !== undefined && !(member.access & Access.static) && member.name !== "<init>";
    return capturesThis ? [undefined, ...parameters] : parameters;
  }

  private carrier({ owner, name, descriptor }: Member, parameter?: number): Carrier {
    const key = `${owner}.${name}${descriptor} ${parameter}`;
    if (!this.carriers.has(key)) this.carriers.set(key, { sources: new Map(), readers: new Set() });
    return this.carriers.get(key)!;
  }
}

function combine(sources: readonly (Outcomes | undefined)[]): Outcomes | undefined {
  let [whenTrue, whenFalse] = [0, 0];
  for (const source of sources) {
    if (!source) return undefined;
    whenTrue |= source.whenTrue;
    whenFalse |= source.whenFalse;
  }
  // A constant says nothing of the server, and a field is false until it is set.
  if (whenTrue === 0 || whenFalse === 0) return undefined;
  return { whenTrue, whenFalse: whenFalse | (EVERY_BUILD & ~whenTrue) };
}
