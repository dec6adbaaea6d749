import type { ClassModel } from "../../model/java-class.ts";
import type { Captures, Host } from "../analysis/captures.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Reach } from "../analysis/reach.ts";
import type { Usage } from "../analysis/usage.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Families } from "../ir/families.ts";
import type { ClassDef, Program } from "../ir/program.ts";
import type { ClassDeclaration, ClassMember } from "../java/ast.ts";
import { NameTable } from "../java/names.ts";
import { runtimeType, type ClassType } from "../java/types.ts";
import type { Tags } from "../optimise/tags.ts";
import { ClassNames } from "./class-names.ts";
import { Representation } from "./representation.ts";
import { Slots } from "./slots.ts";

export interface Analyses {
  readonly program: Program;
  readonly families: Families;
  readonly reach: Reach;
  readonly captures: Captures;
  readonly usage: Usage;
  readonly facts: Facts;
  readonly tags: Tags;
  /** The runtime's classes, and Java's if the program imports any. */
  readonly model: ClassModel;
  /** Whether a server that the plugin runs on may lack a Java class. */
  readonly mayBeAbsent: (className: string) => boolean;
  /** The simple names of the Java classes that the program may mention. */
  readonly importedNames: ReadonlySet<string>;
}

const ALWAYS_MENTIONED = new Set([
  ...["Object", "String", "Double", "Boolean", "Integer", "Math", "System", "Throwable", "BigInteger", "Override"],
  ...["java", "javax", "dev", "org", "net", "com", "io", "me", "MISSING"],
]);

/** What all the generated classes share while they are being written. */
export class Emitter {
  readonly names: ClassNames;
  readonly types: Representation;
  readonly slots: Slots;
  readonly captures: Captures;
  readonly facts: Facts;
  readonly usage: Usage;
  readonly declarations: ClassDeclaration[] = [];
  /** The fields and methods that code outside their class uses, so that they cannot be private. */
  readonly usedOutside = new Set<object>();
  /** The names that a variable must not have, since it would hide a class or a package. */
  readonly hidesClass: { has(name: string): boolean };
  private readonly statics = new Map<object, ClassMember[]>();
  private readonly staticNames = new Map<object, NameTable>();
  private readonly memos = new Map<unknown, Map<string, unknown>>();

  /** `twoPhase` holds the root of each hierarchy whose constructors run code before `super(…)`. */
  constructor(
    readonly analyses: Analyses,
    readonly reporter: Reporter,
    javaPackage: string,
    readonly twoPhase: Set<ClassDef>,
  ) {
    const { program, families, reach, model, importedNames } = analyses;
    ({ captures: this.captures, facts: this.facts, usage: this.usage } = analyses);
    this.names = new ClassNames(javaPackage);
    for (const definition of [...program.classes, ...program.enums]) this.names.ofClass(definition);
    this.types = new Representation(families, reach, this.names, model, analyses.mayBeAbsent);
    for (const module of program.modules) this.names.ofModule(module);
    const isClassName = (name: string): boolean =>
      this.names.simpleNames.has(name) || importedNames.has(name) || model.find(runtimeType(name).name) !== undefined;
    const rootPackage = javaPackage.split(".")[0];
    this.hidesClass = {
      has: (name) => ALWAYS_MENTIONED.has(name) || name === rootPackage || (/^[A-Z_]/.test(name) && isClassName(name)),
    };
    this.slots = new Slots(this.types, this.facts, this.usage, program.classes, this.hidesClass);
  }

  typeOfHost(host: Host): ClassType {
    return "members" in host ? this.names.ofClass(host) : this.names.ofModule(host);
  }

  /** The members that a class gains as code is emitted: static fields, lifted functions, constants. */
  extraMembersOf(owner: object): ClassMember[] {
    let members = this.statics.get(owner);
    if (!members) this.statics.set(owner, (members = []));
    return members;
  }

  /** A table for the names of the extra members of `owner`. `isInherited` says which names it has already. */
  extraNamesOf(owner: object, isInherited: (name: string) => boolean): NameTable {
    let table = this.staticNames.get(owner);
    if (!table) this.staticNames.set(owner, (table = new NameTable({ has: isInherited })));
    return table;
  }

  /** Makes one thing for each subject and role. */
  once<T>(subject: unknown, role: string, create: () => T): T {
    let roles = this.memos.get(subject);
    if (!roles) this.memos.set(subject, (roles = new Map()));
    if (!roles.has(role)) roles.set(role, create());
    return roles.get(role) as T;
  }
}
