import { constantOf } from "../ir/build.ts";
import type { Argument, Expression } from "../ir/nodes.ts";
import {
  baseDefinition,
  findMember,
  lineage,
  rootOf,
  type ClassDef,
  type FunctionDef,
  type Member,
  type Program,
  type Variable,
} from "../ir/program.ts";
import { admits, NUMBER, presentMembers, type ShapeFamily, type Type } from "../ir/types.ts";
import { forEachChild, type Node } from "../ir/walk.ts";
import { findAppended } from "./appends.ts";
import { Bounds, isSquare, type Bound } from "./bounds.ts";
import type { Captures } from "./captures.ts";
import { updatedCopy, type UpdatedCopy } from "./copies.ts";
import { FactSolver } from "./fact-solver.ts";
import { libraryFact } from "./library-facts.ts";
import { classOf } from "./plausibility.ts";
import * as range from "./ranges.ts";
import { ANYTHING, DEFINED, UNDEFINED, type Fact } from "./ranges.ts";
import type { Reach } from "./reach.ts";
import type { Usage } from "./usage.ts";

/**
 * Somewhere that values are kept: a variable, a function's result, or by name a field of one hierarchy or shape
 * (`7.x`), that field in all of them (`.x`), a method's parameter (`x(0`) or a method's result (`x()`).
 */
type Slot = Variable | FunctionDef | string;
type Owner = ClassDef | ShapeFamily;

/** Past this many classes, a type's fields and methods are not followed into each. */
const MAX_OWNERS = 32;

/** Finds which numbers are always integers, and which values are never `undefined`, over the whole program. */
export class Facts {
  readonly bounds: Bounds;
  /** The strings that are kept in buffers. */
  readonly appended: ReadonlySet<Variable | Member>;
  private known = new Map<Expression, Fact>();
  private readonly solver = new FactSolver<Slot>(() => (this.known = new Map()));
  /** The slots that stand for a method's own parameters and result. */
  private readonly aliases = new Map<Slot, Slot>();
  private readonly arities = new Map<string, number>();
  private readonly ownerIds = new Map<Owner, number>();

  constructor(
    program: Program,
    readonly captures: Captures,
    private readonly usage: Usage,
    private readonly reach: Reach,
  ) {
    this.bounds = new Bounds(captures);
    this.appended = findAppended(captures);
    const called = new Set<FunctionDef>();
    for (const definition of program.classes) this.collectClass(definition, called);
    for (const [variable, use] of captures.variables) {
      const method = captures.methodOf(variable);
      if (method && !use.isUsedAsValue && !(variable.staticOf && isVisibleToJava(variable.staticOf)))
        called.add(method);
    }
    for (const fn of captures.functions.keys()) {
      if (!called.has(fn)) for (const parameter of fn.parameters) this.store(parameter, ANYTHING);
      if (fn.rest) this.store(fn.rest, DEFINED);
      if (fn.isAsync || fn.isGenerator) this.store(fn, ANYTHING);
      else if (admits(fn.result, "undefined")) this.store(fn, UNDEFINED);
      for (const statement of fn.body) this.collect(statement, fn);
    }
    this.solver.solve();
  }

  of(value: Expression): Fact {
    let fact = this.known.get(value);
    if (!fact) this.known.set(value, (fact = this.evaluate(value)));
    return fact;
  }

  ofSlot(slot: Slot): Fact {
    return this.solver.get(this.aliases.get(slot) ?? slot);
  }

  ofField(owner: Owner, name: string): Fact {
    if (this.usage.storedByKey.has(name) || this.usage.deleted.has(name)) return ANYTHING;
    return range.join(this.ofSlot(this.fieldSlot(owner, name)), this.ofSlot(`.${name}`));
  }

  private fieldSlot(owner: Owner, name: string): Slot {
    const key = "members" in owner ? rootOf(owner) : owner;
    if (!this.ownerIds.has(key)) this.ownerIds.set(key, this.ownerIds.size);
    return `${this.ownerIds.get(key)}.${name}`;
  }

  private store(slot: Slot, value: Expression | Fact | (() => Fact)): void {
    const evaluate = typeof value === "function" ? value : "kind" in value ? () => this.of(value) : () => value;
    this.solver.add(this.aliases.get(slot) ?? slot, evaluate);
  }

  private collectClass(definition: ClassDef, called: Set<FunctionDef>): void {
    const isExposed = isVisibleToJava(definition);
    if (definition.constructorDef && !isExposed && !this.usage.classValues.has(definition))
      called.add(definition.constructorDef);
    for (const member of definition.members.values()) {
      const { name } = member;
      if (member.kind !== "method") {
        const isSet = member.kind === "field" && (member.hasInitializer || !admits(member.type, "undefined"));
        if (!isSet) this.store(this.fieldSlot(definition, name), ANYTHING);
        this.store(`${name}()`, ANYTHING);
        continue;
      }
      const fn = member.definition;
      fn.parameters.forEach((parameter, index) => this.aliases.set(parameter, `${name}(${index}`));
      this.aliases.set(fn, `${name}()`);
      this.arities.set(name, Math.max(fn.parameters.length, this.arities.get(name) ?? 0));
      if (!this.usage.lookedUp.has(name) && !(isExposed && !member.isPrivate)) called.add(fn);
    }
  }

  private collect(node: Node, fn: FunctionDef): void {
    this.collectStores(node, fn);
    forEachChild(node, (child) => this.collect(child, fn));
  }

  private collectStores(node: Node, fn: FunctionDef): void {
    switch (node.kind) {
      case "declare": {
        // The checker has proved that a number is assigned before it is read, unless a closure reads it.
        const isProved = node.variable.type === NUMBER && this.captures.of(node.variable).users.size <= 1;
        return node.value || !isProved ? this.store(node.variable, node.value ?? UNDEFINED) : undefined;
      }
      case "assign": {
        const { target, value } = node;
        if (target.kind === "variable") this.store(target.variable, value);
        if (target.kind !== "get") return;
        const slots = this.ownersOf(target.target.type)?.map((owner) => this.fieldSlot(owner, target.name));
        return (slots ?? [`.${target.name}`]).forEach((slot) => this.store(slot, value));
      }
      case "postfix":
        return this.store(node.variable, () => range.arithmeticFact(node.operator, this.of(node), range.exactly(1)));
      case "return":
        return this.store(fn, node.value ?? UNDEFINED);
      case "try":
        return node.handler?.variable && this.store(node.handler.variable, ANYTHING);
      case "struct":
      case "record": {
        const family = node.shape?.family as ShapeFamily | undefined;
        const copy = node.kind === "record" && updatedCopy(node, this.usage, this.reach);
        if (copy) return this.collectCopy(copy);
        for (const name of family?.names ?? []) {
          const value = node.kind === "record" ? ANYTHING : node.fields.findLast((field) => field.name === name)?.value;
          this.store(this.fieldSlot(family!, name), value ?? UNDEFINED);
          this.store(`${name}()`, ANYTHING);
        }
        return;
      }
      case "call": {
        const method = node.callee.kind === "variable" ? this.captures.methodOf(node.callee.variable) : undefined;
        return this.pass(node.args, method?.parameters ?? []);
      }
      case "construct":
        return this.pass(node.args, node.definition.constructorDef?.parameters ?? []);
      case "superCall":
        return this.pass(node.args, baseDefinition(node.definition)?.constructorDef?.parameters ?? []);
      case "callMethod":
        if (!this.usage.isStatic(node.target.type)) return;
        return this.pass(
          node.args,
          Array.from({ length: this.arities.get(node.name) ?? 0 }, (_, index) => `${node.name}(${index}`),
        );
    }
  }

  private collectCopy({ family, source, updates }: UpdatedCopy): void {
    for (const { name, value } of updates) this.store(this.fieldSlot(family, name), value);
    // Spreading `undefined` gives no properties.
    for (const name of family.names.filter((each) => !updates.some((update) => update.name === each)))
      this.store(this.fieldSlot(family, name), () => (this.of(source).isDefined ? range.NOTHING : UNDEFINED));
  }

  private pass(args: readonly Argument[], slots: readonly Slot[]): void {
    const spreadAt = args.findIndex((argument) => argument.spread);
    slots.forEach((slot, index) =>
      this.store(slot, spreadAt >= 0 && index >= spreadAt ? ANYTHING : (args.at(index)?.value ?? UNDEFINED)),
    );
  }

  private evaluate(value: Expression): Fact {
    switch (value.kind) {
      case "literal":
      case "enumMember": {
        const constant = constantOf(value)!.value;
        if (typeof constant === "string") return range.ofString(constant);
        return typeof constant === "number" ? range.exactly(constant) : constant === undefined ? UNDEFINED : DEFINED;
      }
      case "variable":
      case "postfix":
        if (this.captures.methodOf(value.variable)) return DEFINED;
        return this.bounds.of(value).reduce((fact, bound) => this.apply(bound, fact), this.ofSlot(value.variable));
      case "cast":
      case "assign":
      case "sequence":
        return this.of(value.value);
      case "conditional":
        return range.join(this.of(value.whenTrue), this.of(value.whenFalse));
      case "logical": {
        const left = this.of(value.left);
        const present = value.operator === "&&" ? left : { ...left, isDefined: true };
        const isNumber = presentMembers(value.left.type).every((member) => member === NUMBER);
        return range.join(value.operator === "||" && isNumber ? range.truthy(left) : present, this.of(value.right));
      }
      case "arithmetic":
        if (value.type !== NUMBER) return DEFINED;
        if (isSquare(value)) return range.square(this.of(value.left));
        return range.arithmeticFact(value.operator, this.of(value.left), this.of(value.right));
      case "unary":
        if (value.type !== NUMBER) return DEFINED;
        if (value.operator === "~") return range.INT32;
        return range.arithmeticFact("*", this.of(value.value), range.exactly(value.operator === "-" ? -1 : 1));
      case "get": {
        const owners = this.ownersOf(value.target.type);
        if (!owners?.every((owner) => hasMember(owner, value.name, "field"))) return libraryFact(this, value);
        return owners.reduce((fact, owner) => range.join(fact, this.ofField(owner, value.name)), range.NOTHING);
      }
      case "call": {
        const method = value.callee.kind === "variable" ? this.captures.methodOf(value.callee.variable) : undefined;
        return method ? this.ofSlot(method) : ANYTHING;
      }
      case "callMethod": {
        const isMethod = this.ownersOf(value.target.type)?.every((owner) => hasMember(owner, value.name, "method"));
        return isMethod ? this.ofSlot(`${value.name}()`) : libraryFact(this, value);
      }
      case "library":
      case "index":
        return libraryFact(this, value);
      case "javaCall":
        return value.method.result.kind === "primitive" && value.method.result.name === "int" ? range.INT32 : DEFINED;
      case "await":
      case "yield":
        return ANYTHING;
      default:
        return DEFINED;
    }
  }

  private apply({ relation, limit, isWeak, isSquared }: Bound, fact: Fact): Fact {
    const other = this.of(limit);
    if (range.isNothing(other)) return range.NOTHING;
    if (limit.kind === "literal" && limit.value === undefined)
      return relation === "!=" ? { ...fact, isDefined: true } : fact;
    if (isWeak && !range.isOrdinary(other)) return fact;
    const root = Math.sqrt(Math.max(other.high, 0)) + 1;
    const narrowed = isSquared
      ? range.limited(fact, "==", range.between(-root, root))
      : range.limited(fact, relation, other);
    // Of all comparisons, only `undefined === undefined` holds for what is not a number.
    return isWeak
      ? narrowed
      : { ...narrowed, mayBeNaN: false, isDefined: relation !== "==" || other.isDefined || fact.isDefined };
  }

  /** The classes and shapes whose objects could be there, if they are known and few. */
  private ownersOf(type: Type): Owner[] | undefined {
    if (!this.usage.isStatic(type)) return undefined;
    const owners: Owner[] = [];
    for (const member of presentMembers(type)) {
      const own = classOf(member);
      const sources = own || member.kind !== "object" ? undefined : this.reach.sources.get(member.family);
      if (owners.length + (sources?.size ?? 0) > MAX_OWNERS) return undefined;
      if (own) owners.push(own);
      for (const each of sources ?? []) owners.push(each.kind === "class" ? each.definition : each);
    }
    return owners.length > 0 ? owners : undefined;
  }
}

function hasMember(owner: Owner, name: string, kind: "field" | "method"): boolean {
  return "members" in owner ? findMember(owner, name)?.kind === kind : kind === "field" && owner.names.includes(name);
}

function isVisibleToJava(definition: ClassDef): boolean {
  return lineage(definition).some(({ base, javaInterfaces }) => base?.kind === "java" || javaInterfaces.length > 0);
}
