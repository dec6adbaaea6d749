import { ancestry } from "../../model/hierarchy.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Concrete } from "../analysis/reach.ts";
import type { Usage } from "../analysis/usage.ts";
import { findMember, lineage, rootOf, type ClassDef, type FunctionDef, type Member } from "../ir/program.ts";
import { isNullish, membersOf, soleType, UNDEFINED, type FunctionType, type Property, type Type } from "../ir/types.ts";
import { capitalize, identifier, NameTable } from "../java/names.ts";
import * as java from "../java/types.ts";
import type { JavaType } from "../java/types.ts";
import { Fields, type Field } from "./fields.ts";
import type { InterfaceFamily, Representation } from "./representation.ts";
import { refined, restType, resultType, type Signature } from "./signatures.ts";

/** One Java method that every class and interface with this member shares, so that overriding needs no bridges. */
export interface MethodSlot extends Signature {
  readonly kind: "method";
  readonly javaName: string;
  /** Whether any other class or interface has it. */
  readonly isShared: boolean;
  readonly parameterNames: readonly string[];
}

/** The getter and setter of a property that is reached through an interface or that is not a plain field. */
export interface PropertySlot {
  readonly kind: "property";
  readonly type: JavaType;
  readonly getter: string;
  /** Absent when nothing assigns to a property of this name. */
  readonly setter: string | undefined;
}

export type Slot = MethodSlot | PropertySlot;

/** The members that must agree on one Java signature. */
interface Group {
  readonly kind: Slot["kind"];
  readonly name: string;
  readonly functions: FunctionDef[];
  readonly declared: Type[];
  readonly classes: ClassDef[];
  mergedInto?: Group;
  slot?: Slot;
}

const TAKEN_BY_OBJECT = new Set(["getClass", "hashCode", "notify", "notifyAll", "wait", "clone", "finalize"]);

/** Lays out the members of the generated classes and interfaces. */
export class Slots {
  private readonly groups = new Map<string, Group>();
  private readonly interfaceKinds = new Map<InterfaceFamily, Map<string, Slot["kind"]>>();
  private readonly javaNames = new Map<string, string>();
  private readonly declaredNames = new Map<ClassDef, ReadonlySet<string>>();
  private readonly methodNames = new NameTable();
  readonly fields: Fields;

  constructor(
    private readonly types: Representation,
    private readonly facts: Facts,
    private readonly usage: Usage,
    classes: readonly ClassDef[],
    hidesClass: { has(name: string): boolean },
  ) {
    this.fields = new Fields(types, facts, usage, hidesClass);
    for (const definition of classes) for (const member of definition.members.values()) this.addMember(member);
    for (const family of types.interfaces) this.addInterface(family);
    for (const { kind, name } of this.groups.values()) if (kind === "method") this.nameOf("method", name);
  }

  ofInterface(family: InterfaceFamily): ReadonlyMap<string, Slot> {
    const kinds = [...this.interfaceKinds.get(family)!];
    return new Map(kinds.map(([name]) => [name, this.inInterface(family, name)!]));
  }

  inInterface(family: InterfaceFamily, name: string): Slot | undefined {
    const kind = this.interfaceKinds.get(family)!.get(name);
    return kind && this.slotOf(this.group(`i${family.id}`, kind, name));
  }

  /** The field or slot that a class has under this name, inherited or its own. */
  inConcrete(family: Concrete, name: string): Field | Slot | undefined {
    if (family.kind === "shape") return family.names.includes(name) ? this.fields.ofShape(family, name) : undefined;
    const member = findMember(family.definition, name);
    if (!member) return undefined;
    return member.kind === "field"
      ? this.fields.ofClass(member)
      : this.slotOf(this.groupOf(family, kindOf(member), name));
  }

  /** The slots that a class must fill with a method that forwards to a member of another form. */
  forwardedSlots(family: Concrete): [string, Slot][] {
    const required = new Map<Slot, string>();
    const inherited = new Set<Slot>();
    const slotsOf = (concrete: Concrete): [string, Slot][] =>
      this.types.interfacesOf(concrete).flatMap((each) => [...this.ofInterface(each)]);
    for (const [name, slot] of slotsOf(family)) required.set(slot, name);
    for (const ancestor of family.kind === "class" ? lineage(family.definition).slice(1) : []) {
      const concrete = this.types.familyOf(ancestor);
      for (const [, slot] of slotsOf(concrete)) inherited.add(slot);
      for (const { name, kind } of ancestor.members.values()) {
        const isReplaced = family.kind === "class" && family.definition.members.has(name);
        if (kind !== "field" && isReplaced) required.set(this.inConcrete(concrete, name) as Slot, name);
      }
    }
    const declaresItself = (name: string): boolean => family.kind === "shape" || family.definition.members.has(name);
    return [...required]
      .filter(
        ([slot, name]) => this.inConcrete(family, name) !== slot && (!inherited.has(slot) || declaresItself(name)),
      )
      .map(([slot, name]) => [name, slot]);
  }

  /** The Java names of the instance fields and methods that a class declares. */
  javaNamesOf(definition: ClassDef): ReadonlySet<string> {
    let names = this.declaredNames.get(definition);
    if (!names) {
      const family = this.types.familyOf(definition);
      const own = [...definition.members.keys()].map((name) => this.inConcrete(family, name)!);
      const all = [...own, ...this.forwardedSlots(family).map(([, slot]) => slot)];
      names = new Set(
        all.flatMap((each) => (each.kind === "property" ? [each.getter, each.setter ?? ""] : each.javaName)),
      );
      this.declaredNames.set(definition, names);
    }
    return names;
  }

  /** A name for a method that no member of any class has. */
  unusedMethodName(wanted: string): string {
    return this.methodNames.claim(wanted);
  }

  private addMember(member: Member): void {
    if (member.kind === "field") return;
    const group = this.groupOf(this.types.familyOf(member.owner), kindOf(member), member.name);
    group.classes.push(member.owner);
    if (member.kind === "method") group.functions.push(member.definition);
    else group.declared.push(member.type);
  }

  private addInterface(family: InterfaceFamily): void {
    const kinds = new Map<string, Slot["kind"]>();
    const sources = this.types.sourcesOf(family);
    for (const name of family.kind === "shape" ? family.names : family.usedNames) {
      const properties = declaredProperties(family, name);
      const methods = sources.flatMap((source) => {
        const member = source.kind === "class" ? findMember(source.definition, name) : undefined;
        return member?.kind === "method" ? [member] : [];
      });
      const isCallable = properties.every((each) => each && !each.optional && each.type.kind === "function");
      const kind = methods.length > 0 && isCallable ? "method" : "property";
      const group = this.group(`i${family.id}`, kind, name);
      kinds.set(name, kind);
      group.declared.push(...properties.map((each) => each?.type ?? UNDEFINED));
      if (kind === "property") group.declared.push(...sources.flatMap((source) => nullishHeldBy(source, name)));
      for (const source of sources) {
        this.merge(group, this.groupOf(source, kind, name));
        if (source.kind === "class") this.group(`i${family.id}`, kind, name).classes.push(source.definition);
      }
    }
    this.interfaceKinds.set(family, kinds);
  }

  private groupOf(family: Concrete, kind: Slot["kind"], name: string): Group {
    return this.group(
      `c${family.kind === "class" ? this.types.familyOf(rootOf(family.definition)).id : family.id}`,
      kind,
      name,
    );
  }

  private group(owner: string, kind: Slot["kind"], name: string): Group {
    const key = `${owner} ${kind} ${name}`;
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, (group = { kind, name, functions: [], declared: [], classes: [] }));
    while (group.mergedInto) group = group.mergedInto;
    return group;
  }

  private merge(kept: Group, other: Group): void {
    if (kept === other) return;
    kept.functions.push(...other.functions);
    kept.declared.push(...other.declared);
    kept.classes.push(...other.classes);
    other.mergedInto = kept;
  }

  private slotOf(group: Group): Slot {
    return (group.slot ??= group.kind === "method" ? this.methodSlot(group) : this.propertySlot(group));
  }

  private propertySlot({ name, declared, classes }: Group): PropertySlot {
    const accessor = (prefix: string): string => {
      const javaName = this.nameOf(prefix, name, prefix + capitalize(identifier(name)));
      const isTaken = TAKEN_BY_OBJECT.has(javaName) || this.isInheritedFromJava(classes, javaName);
      return isTaken ? this.nameOf(`${prefix}_`, name, `${javaName}_`) : javaName;
    };
    const hasSetter =
      this.usage.assigned.has(name) ||
      classes.some((each) => (findMember(each, name) as { setter?: object } | undefined)?.setter);
    return {
      kind: "property",
      type: java.storable(this.types.joinDeclared(declared)),
      getter: accessor("get"),
      setter: hasSetter ? accessor("set") : undefined,
    };
  }

  private methodSlot({ name, functions, declared, classes }: Group): MethodSlot {
    const own = functions.map((fn) => ({
      parameters: fn.parameters.map((each) => each.type),
      rest: fn.rest?.type,
      result: fn.result,
    }));
    const promised = declared.map((type) => soleType(type) as FunctionType);
    const all = [...own, ...promised];
    const withRest = all.filter((each) => each.rest);
    const count =
      withRest.length > 0
        ? Math.min(...withRest.map((each) => each.parameters.length))
        : Math.max(...all.map((each) => each.parameters.length));
    const parameters = Array.from({ length: count }, (_, index) => {
      const joined = java.storable(this.types.joinDeclared(all.flatMap((each) => each.parameters[index] ?? [])));
      return refined(joined, this.facts.ofSlot(`${name}(${index}`));
    });
    const rest =
      withRest.length === 0
        ? undefined
        : restType(all.length === 1 && own[0].rest ? this.types.of(own[0].rest) : java.OBJECT);
    const result = refined(
      resultType(this.types.joinDeclared(all.map((each) => each.result))),
      this.facts.ofSlot(`${name}()`),
    );
    const plain = this.nameOf("method", name);
    const isBare = count === 0 && !rest;
    const clashes =
      TAKEN_BY_OBJECT.has(plain) ||
      (plain === "equals" && parameters.length === 1 && java.is(parameters[0], java.OBJECT)) ||
      (plain === "toString" ? isBare && !java.is(result, java.STRING) : this.isInheritedFromJava(classes, plain)) ||
      classes.some((each) => (findMember(each, name) as { javaEntry?: object } | undefined)?.javaEntry);
    const javaName = clashes ? this.nameOf("body", name, `${plain}Body`) : plain;
    return {
      kind: "method",
      javaName,
      parameters,
      rest,
      result,
      isShared: all.length > 1,
      parameterNames: functions[0].parameters.map((each) => each.name),
    };
  }

  /** Whether a Java class or interface above one of these has a method of this name. */
  isInheritedFromJava(classes: readonly ClassDef[], name: string): boolean {
    const supertypes = classes
      .flatMap(lineage)
      .flatMap(({ base, javaInterfaces }) =>
        !base || base.kind === "class" ? javaInterfaces : [this.types.referenced(base).name, ...javaInterfaces],
      );
    return [...new Set(supertypes)].some(
      (supertype) =>
        (supertype.startsWith(java.RUNTIME_PACKAGE) && TAKEN_BY_THROWABLE.test(name)) ||
        ancestry(this.types.model, supertype).some(
          (each) => each.name !== java.OBJECT.name && each.methods.some((method) => method.name === name),
        ),
    );
  }

  private nameOf(role: string, name: string, wanted = identifier(name)): string {
    const key = `${role} ${name}`;
    let javaName = this.javaNames.get(key);
    if (javaName === undefined) this.javaNames.set(key, (javaName = this.methodNames.claim(wanted)));
    return javaName;
  }
}

/** Without `java:` imports the JDK is not loaded, so what an error class inherits from it is listed here. */
const TAKEN_BY_THROWABLE =
  /^(getMessage|getLocalizedMessage|(get|init)Cause|(get|set|print|fillIn)StackTrace|(add|get)Suppressed)$/;

function nullishHeldBy(family: Concrete, name: string): readonly Type[] {
  if (family.kind === "shape") return family.names.includes(name) ? (family.overlooked.get(name) ?? []) : [UNDEFINED];
  const member = findMember(family.definition, name);
  return !member ? [UNDEFINED] : member.kind === "method" ? [] : membersOf(member.type).filter(isNullish);
}

function kindOf(member: Member): Slot["kind"] {
  return member.kind === "method" ? "method" : "property";
}

function declaredProperties(family: InterfaceFamily | Concrete, name: string): (Property | undefined)[] {
  if (family.kind === "union") return family.members.flatMap((member) => declaredProperties(member, name));
  const types = family.kind === "shape" ? family.types : [family.definition.instanceType];
  return types.map((type) => (type.kind === "object" ? type.properties.get(name) : undefined));
}
