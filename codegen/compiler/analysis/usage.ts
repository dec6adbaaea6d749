import { constantOf } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import {
  findMember,
  functionsOf,
  isCollectionClass,
  libraryBaseOf,
  type ClassDef,
  type FunctionDef,
  type Program,
} from "../ir/program.ts";
import { holds } from "../ir/type-queries.ts";
import { presentMembers, type Family, type Type } from "../ir/types.ts";
import { forEachNode, type Node } from "../ir/walk.ts";
import type { Flows } from "./flows.ts";
import type { Concrete, Reach } from "./reach.ts";

/** The runtime looks these up by itself, to convert, serialise, await and iterate. */
const PROTOCOL_NAMES = [
  "toString",
  "valueOf",
  "toJSON",
  "then",
  "next",
  "return",
  "throw",
  "@@iterator",
  "@@asyncIterator",
  "@@toPrimitive",
];
const LOCKING = new Set(["freeze", "seal", "preventExtensions"]);

/** A set of property names that may have to stand for all of them. */
export class Names {
  private readonly names = new Set<string>();
  private isEverything = false;

  add(name: string): void {
    this.names.add(name);
  }

  /** Adds the properties that a value of this type could have. */
  addPropertiesOf(type: Type): void {
    this.isEverything ||= type.kind === "erased" || type.kind === "unknown";
    for (const member of presentMembers(type)) {
      if (member.kind === "object") for (const name of member.properties.keys()) this.names.add(name);
      else this.isEverything ||= member.kind === "unknown";
    }
  }

  has(name: string): boolean {
    return this.isEverything || this.names.has(name);
  }
}

export function rootFunctions(program: Pick<Program, "modules" | "classes">): FunctionDef[] {
  return [...program.modules.map((module) => module.initializer), ...program.classes.flatMap(functionsOf)];
}

/** Closures too. The modules' initializers come first. */
export function allFunctions(program: Program): FunctionDef[] {
  const functions = rootFunctions(program);
  for (const { body } of rootFunctions(program)) {
    forEachNode(body, (node) => {
      if (node.kind === "closure" || node.kind === "javaLambda") functions.push(node.definition);
    });
  }
  return functions;
}

/** What the program does with properties by name, which decides how much each class must be ready for. */
export class Usage {
  readonly assigned = new Set<string>();
  readonly deleted = new Names();
  /** Methods that may be reached other than by a direct call. */
  readonly lookedUp = new Names();
  /** Fields that may be stored to under a computed key. */
  readonly storedByKey = new Names();
  readonly classValues = new Set<ClassDef>();
  private readonly locked = new Set<Concrete>();
  private logsFunctions = false;
  private logsUnknown = false;
  private isEverythingLocked = false;

  constructor(
    program: Program,
    private readonly reach: Reach,
    private readonly flows: Flows,
  ) {
    for (const name of PROTOCOL_NAMES) this.lookedUp.add(name);
    for (const definition of program.classes) {
      // The runtime's collections call these, with any arguments.
      if (isCollectionClass(libraryBaseOf(definition)))
        for (const name of definition.members.keys()) this.lookedUp.add(name);
    }
    for (const fn of rootFunctions(program)) forEachNode(fn.body, (node) => this.visit(node));
  }

  mayBeLocked(family: Concrete): boolean {
    return this.isEverythingLocked || this.locked.has(family);
  }

  /** Whether the program may read or log the name of a function. */
  get showsFunctions(): boolean {
    return this.logsFunctions || (this.logsUnknown && this.flows.hidesFunctions);
  }

  /** Whether members of such a value are reached through Java's own fields and methods. */
  isStatic(type: Type): boolean {
    const members = presentMembers(type);
    return members.length > 0 && members.every((m) => m.kind === "object" && !this.reach.dynamic.has(m.family));
  }

  private visit(node: Node): void {
    if (node.kind === "get") {
      const isAsked = node.name === "name" || (node.name === "length" && node.target.type.kind !== "unknown");
      if (isAsked) this.noteShown(node.target.type, 0);
      if (this.mayBeObject(node.target.type)) this.lookedUp.add(node.name);
    } else if (node.kind === "callMethod") {
      const isDeclared = presentMembers(node.target.type).every(
        (m) => m.kind === "object" && m.properties.get(node.name)?.optional === false,
      );
      const isDirect = this.isStatic(node.target.type) && isDeclared;
      if (!isDirect && this.mayBeObject(node.target.type)) this.lookedUp.add(node.name);
    } else if (node.kind === "index") this.addByKey(this.lookedUp, node.target.type, node.key);
    else if (node.kind === "classValue") this.classValues.add(node.definition);
    else if (node.kind === "library") this.visitLibraryCall(node);
    else if (node.kind === "assign" && node.target.kind === "get") this.visitStore(node.target);
    else if (node.kind === "assign" && node.target.kind === "index") {
      this.addByKey(this.storedByKey, node.target.target.type, node.target.key);
    }
  }

  private visitStore({ target, name }: Expression<"get">): void {
    // A class stores to its own fields directly, so that alone calls for no setter.
    const isOwnField = target.kind === "this" && findMember(target.definition, name)?.kind === "field";
    if (!isOwnField) this.assigned.add(name);
  }

  private visitLibraryCall({ owner, name, args = [] }: Expression<"library">): void {
    const [first, second] = args.map((argument) => argument.value);
    if (owner === "JsConsole") for (const { value } of args) this.noteShown(value.type, 3);
    else if (owner === "Constructors" && name === "tagOf") this.noteShown(first.type, 0);
    else if (owner === "JsReflect" && name === "set") this.addByKey(this.storedByKey, first.type, second);
    else if (owner === "JsReflect" && name === "deleteProperty") this.addByKey(this.deleted, first.type, second);
    else if ((owner === "Dynamic" && name === "has") || owner === "JsReflect")
      this.addByKey(this.lookedUp, first.type, second);
    else if (owner === "Dynamic" && name === "delete") this.addByKey(this.deleted, first.type, second);
    else if (owner === "ObjectStatics" && name === "assign" && first) {
      this.addByKey(this.storedByKey, first.type, undefined);
      for (const { value } of args.slice(1))
        if (this.isStatic(first.type)) this.storedByKey.addPropertiesOf(value.type);
    } else if (owner === "ObjectStatics" && LOCKING.has(name) && first) this.lock(first.type);
  }

  private addByKey(names: Names, holder: Type, key: Expression | undefined): void {
    const constant = key && constantOf(key);
    if (constant) return names.add(String(constant.value));
    if (key && presentMembers(key.type).every((member) => member.kind === "number") && !this.isStatic(holder)) return;
    if (presentMembers(holder).some((member) => member.kind === "record")) {
      for (const type of this.flows.heldAsRecord) names.addPropertiesOf(type);
    }
    if (this.mayBeObject(holder)) names.addPropertiesOf(holder);
  }

  private noteShown(type: Type, depth: number): void {
    this.logsFunctions ||= holds(type, "function", depth);
    this.logsUnknown ||= holds(type, "unknown", depth);
  }

  private mayBeObject(type: Type): boolean {
    return presentMembers(type).some((member) => ["object", "record", "protocol", "unknown"].includes(member.kind));
  }

  private lock(type: Type): void {
    const sourcesOf = (family: Family): Iterable<Concrete> => this.reach.sources.get(family) ?? [];
    for (const member of presentMembers(type)) {
      if (member.kind === "object") for (const concrete of sourcesOf(member.family)) this.locked.add(concrete);
      this.isEverythingLocked ||=
        member.kind === "unknown" || (member.kind === "record" && this.flows.heldAsRecord.size > 0);
    }
  }
}
