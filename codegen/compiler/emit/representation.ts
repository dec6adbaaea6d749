import { ancestry } from "../../model/hierarchy.ts";
import type { ClassModel } from "../../model/java-class.ts";
import type { Concrete, Reach } from "../analysis/reach.ts";
import type { Families } from "../ir/families.ts";
import { lineage, type ClassDef, type ClassReference } from "../ir/program.ts";
import { isNullish, presentMembers, type Family, type ShapeFamily, type Type, type UnionFamily } from "../ir/types.ts";
import * as java from "../java/types.ts";
import type { ClassType, JavaType } from "../java/types.ts";
import type { ClassNames } from "./class-names.ts";

const SIMPLE_TYPES: Partial<Record<Type["kind"], JavaType>> = {
  number: java.DOUBLE,
  string: java.STRING,
  boolean: java.BOOLEAN,
  bigint: java.BIG_INTEGER,
  symbol: java.runtimeType("JsSymbol"),
  undefined: java.UNDEFINED,
  never: java.UNDEFINED,
  null: java.NULL,
  function: java.JS_FUNCTION,
};

/** `type Tree = Tree[]` has no last level. */
const MAX_NESTING = 5;

export type InterfaceFamily = ShapeFamily | UnionFamily;

/** What a generated Java type stands for. */
export type Generated =
  | { readonly kind: "concrete"; readonly family: Concrete }
  | { readonly kind: "interface"; readonly family: InterfaceFamily };

/** Chooses the Java type of each IR type, once it is known where objects flow. */
export class Representation {
  readonly interfaces: InterfaceFamily[] = [];
  private readonly generated = new Map<string, Generated>();
  private readonly concreteTypes = new Map<Concrete, ClassType>();
  private readonly familyTypes = new Map<Family, JavaType>();
  private readonly implemented = new Map<Concrete, InterfaceFamily[]>();
  private readonly supertypes = new Map<string, ReadonlySet<string>>();
  private readonly known = new WeakMap<Type, JavaType>();
  private nesting = 0;

  constructor(
    private readonly families: Families,
    private readonly reach: Reach,
    private readonly names: ClassNames,
    readonly model: ClassModel,
    private readonly isOptionalClass: (className: string) => boolean,
  ) {
    const rank = (family: Family): number => (family.kind === "class" ? 4 : (family.naming?.rank ?? 0));
    for (const family of [...families.all].sort((a, b) => rank(b) - rank(a))) {
      if (family.kind === "union" && !this.needsInterface(family)) continue;
      if (family.kind !== "class" && this.needsInterface(family)) this.declareInterface(family);
      if (family.kind === "class" || (family.kind === "shape" && family.literals.length > 0))
        this.declareConcrete(family);
    }
  }

  get concretes(): Concrete[] {
    return [...this.concreteTypes.keys()];
  }

  of(type: Type): JavaType {
    let result = SIMPLE_TYPES[type.kind] ?? this.known.get(type);
    if (!result) {
      if (this.nesting > MAX_NESTING) return java.OBJECT;
      this.nesting++;
      result = this.choose(type);
      this.nesting--;
      this.known.set(type, result);
    }
    return result;
  }

  /** The type of a variable or field. */
  stored(type: Type): JavaType {
    return java.storable(this.of(type));
  }

  concreteType(family: Concrete): ClassType {
    return this.concreteTypes.get(family)!;
  }

  classType(definition: ClassDef): ClassType {
    return this.names.ofClass(definition);
  }

  referenced(reference: ClassReference): ClassType {
    if (reference.kind === "class") return this.classType(reference.definition);
    return reference.kind === "java" ? java.classType(reference.className) : java.runtimeType(reference.runtimeClass);
  }

  generatedFor(type: JavaType): Generated | undefined {
    return type.kind === "class" ? this.generated.get(type.name) : undefined;
  }

  interfacesOf(family: Concrete): readonly InterfaceFamily[] {
    return this.implemented.get(family) ?? [];
  }

  sourcesOf(family: Family): Concrete[] {
    return [...(this.reach.sources.get(family) ?? [])];
  }

  /** Registers a generated functional interface. */
  declareFunctionType(type: ClassType): void {
    this.supertypes.set(type.name, new Set([type.name, java.JS_FUNCTION.name]));
  }

  isSubtype(type: JavaType, other: JavaType): boolean {
    if (type.kind === "primitive" || other.kind !== "class") return java.is(type, other);
    return java.is(other, java.OBJECT) || (type.kind === "class" && this.supertypesOf(type.name).has(other.name));
  }

  /** Whether some server cannot load it. The verifier loads both classes of an upcast, even in code that never runs. */
  mayBeAbsent(type: JavaType): boolean {
    if (type.kind !== "class") return false;
    const generated = this.generated.get(type.name);
    return generated
      ? this.directSupertypes(generated).some((name) => this.mayBeAbsent(java.classType(name)))
      : this.isOptionalClass(type.name);
  }

  /** The narrowest type that holds a value of any of these. */
  join(types: readonly JavaType[]): JavaType {
    const present = types.filter((type) => type.kind !== "nothing" && !java.is(type, java.VOID));
    const hasNull = types.some((type) => java.is(type, java.NULL) || java.holdsNull(type));
    const hasUndefined = present.length + types.filter((type) => java.is(type, java.NULL)).length < types.length;
    if (present.length === 0) return hasNull && hasUndefined ? java.OBJECT : hasNull ? java.NULL : java.UNDEFINED;
    const common = present.reduce((a, b) => this.commonType(a, b));
    if (java.is(common, java.OBJECT) || (hasNull && hasUndefined)) return java.OBJECT;
    const fitsPrimitive = common.kind === "primitive" && !hasNull && (!hasUndefined || java.is(common, java.DOUBLE));
    if (fitsPrimitive) return common;
    return java.withNull((common.kind === "class" ? common : java.boxed(common)) as ClassType, hasNull);
  }

  /** Joins declared types. Unlike their Java types, they show which of them admit `undefined`. */
  joinDeclared(types: readonly Type[]): JavaType {
    const admitsUndefined = types.some(
      (type) => type.kind === "union" && type.members.some((m) => m.kind === "undefined"),
    );
    const joined = types.filter((type) => type.kind !== "never").map((type) => this.of(type));
    return this.join(admitsUndefined ? [...joined, java.UNDEFINED] : joined);
  }

  private commonType(a: JavaType, b: JavaType): JavaType {
    if (java.isIdentical(a, b)) return a;
    if (java.isNumeric(a) && java.isNumeric(b)) return java.widest(a, b);
    const [left, right] = [a, b].map((type) => (type.kind === "class" ? type : java.boxed(type))) as ClassType[];
    if (left.name === right.name)
      return {
        ...left,
        args: left.args.map((arg, i) => (java.isIdentical(arg, right.args[i] ?? java.OBJECT) ? arg : java.OBJECT)),
      };
    if (this.isSubtype(left, right)) return right;
    return this.isSubtype(right, left) ? left : java.OBJECT;
  }

  private choose(type: Type): JavaType {
    switch (type.kind) {
      case "builtin": {
        const { name } = java.runtimeType(type.runtimeClass);
        const parameters = this.model.find(name)?.typeParameters ?? [];
        return java.classType(
          name,
          ...parameters.map((_, i) => (type.args[i] ? java.boxed(this.of(type.args[i])) : java.OBJECT)),
        );
      }
      case "record":
        // An array or a string may be read by key too.
        return this.reach.hasLooseRecords || presentMembers(type.value).some(({ kind }) => kind === "unknown")
          ? java.OBJECT
          : java.JS_OBJECT;
      case "object":
        return this.familyType(type.family);
      case "erased":
        return this.stored(type.constraint);
      case "java":
        // Reflection on a class, as for its event handlers, fails if any signature names a class that is absent.
        return this.isOptionalClass(type.className) ? java.OBJECT : java.classType(type.className);
      case "union": {
        if (!type.family) return this.joinDeclared(type.members);
        return this.join([
          this.familyType(type.family),
          ...type.members.filter(isNullish).map((member) => this.of(member)),
        ]);
      }
      default:
        return java.OBJECT;
    }
  }

  private familyType(family: Family): JavaType {
    const known = this.familyTypes.get(family);
    if (known || this.reach.dynamic.has(family)) return known ?? java.OBJECT;
    if (family.kind === "union") return this.commonClass(family) ?? java.OBJECT;
    return this.concreteTypes.get(family) ?? java.OBJECT;
  }

  private commonClass({ members }: UnionFamily): JavaType | undefined {
    const lineages = members.map((member) =>
      member.kind === "class" && !this.reach.dynamic.has(member) ? lineage(member.definition) : [],
    );
    const shared = lineages[0].find((candidate) => lineages.every((each) => each.includes(candidate)));
    return shared && this.classType(shared);
  }

  private needsInterface(family: InterfaceFamily): boolean {
    if (this.reach.dynamic.has(family)) return false;
    const sources = this.sourcesOf(family);
    if (family.kind === "shape") return sources.some((source) => source !== family);
    return (
      sources.length > 0 && (family.usedNames.size > 0 || (family.naming !== undefined && !this.commonClass(family)))
    );
  }

  private declareInterface(family: InterfaceFamily): void {
    const type = this.names.ofFamily(family);
    this.interfaces.push(family);
    this.familyTypes.set(family, type);
    this.generated.set(type.name, { kind: "interface", family });
    for (const source of this.sourcesOf(family)) this.implemented.set(source, [...this.interfacesOf(source), family]);
  }

  private declareConcrete(family: Concrete): void {
    const own = this.names.ofFamily(family);
    const isTaken = family.kind === "shape" && this.familyTypes.has(family);
    const type = isTaken ? this.names.claim(`${own.name.split("/").at(-1)}Object`, family.naming?.module) : own;
    this.concreteTypes.set(family, type);
    this.generated.set(type.name, { kind: "concrete", family });
  }

  private supertypesOf(name: string): ReadonlySet<string> {
    let result = this.supertypes.get(name);
    if (!result) {
      const generated = this.generated.get(name);
      const inherited = generated
        ? this.directSupertypes(generated).flatMap((each) => [...this.supertypesOf(each)])
        : [];
      const declared = generated
        ? []
        : ancestry(this.model, name).flatMap((each) => [
            each.name,
            ...[each.superclass, ...each.interfaces].flatMap((t) => (t?.kind === "class" ? t.name : [])),
          ]);
      this.supertypes.set(name, (result = new Set([name, ...inherited, ...declared])));
    }
    return result;
  }

  private directSupertypes({ kind, family }: Generated): string[] {
    if (kind === "interface") return [java.JS_OBJECT.name];
    const own = [
      java.runtimeType("Struct").name,
      ...this.interfacesOf(family).map((each) => this.names.ofFamily(each).name),
    ];
    if (family.kind === "shape") return own;
    const { base, javaInterfaces } = family.definition;
    return [...own, ...javaInterfaces, ...(base ? [this.referenced(base).name] : [])];
  }

  familyOf(definition: ClassDef): Concrete {
    return this.families.ofClass(definition);
  }
}
