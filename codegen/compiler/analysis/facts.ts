import { constantOf } from "../ir/build.ts";
import type { Argument, Expression, Statement } from "../ir/nodes.ts";
import {
  baseDefinition,
  findMember,
  lineage,
  type ClassDef,
  type FunctionDef,
  type Program,
  type Variable,
} from "../ir/program.ts";
import {
  admits,
  isArray,
  isKind,
  isTypedArray,
  NUMBER,
  presentMembers,
  soleType,
  type ShapeFamily,
  type Type,
} from "../ir/types.ts";
import { forEachChild, type Node } from "../ir/walk.ts";
import type { Captures } from "./captures.ts";
import { classOf } from "./plausibility.ts";
import * as range from "./ranges.ts";
import { ANYTHING, DEFINED, NOTHING, type Fact } from "./ranges.ts";
import type { Reach } from "./reach.ts";
import type { Usage } from "./usage.ts";

/**
 * Somewhere that values are kept: a variable, a function's result, or by name a field (`.x`), a method's parameter
 * (`x(0`) or a method's result (`x()`).
 */
type Slot = Variable | FunctionDef | string;

interface Store {
  readonly slot: Slot;
  readonly value: () => Fact;
}

const POSITION_METHODS = new Set(["indexOf", "lastIndexOf", "findIndex", "findLastIndex", "search"]);
const MAY_GIVE_UNDEFINED = new Set([
  "at",
  "pop",
  "shift",
  "find",
  "findLast",
  "get",
  "reduce",
  "reduceRight",
  "current",
  "result",
  "codePointAt",
  "deref",
]);
const GROWTHS_BEFORE_WIDENING = 3;

/** Finds which numbers are always integers, and which values are never `undefined`, over the whole program. */
export class Facts {
  private readonly facts = new Map<Slot, Fact>();
  private readonly stores: Store[] = [];
  private readonly readers = new Map<Slot, Set<Store>>();
  private readonly settled = new WeakMap<Expression, Fact>();
  /** The slots that stand for a method's own parameters and result. */
  private readonly aliases = new Map<Slot, Slot>();
  private reading: Store | undefined;

  constructor(
    program: Program,
    private readonly captures: Captures,
    private readonly usage: Usage,
    private readonly reach: Reach,
  ) {
    const called = new Set<FunctionDef>();
    for (const definition of program.classes) this.collectClass(definition, called);
    for (const [variable, use] of captures.variables) {
      const method = captures.methodOf(variable);
      if (method && !use.isUsedAsValue && !(variable.staticOf && isVisibleToJava(variable.staticOf)))
        called.add(method);
    }
    for (const fn of captures.functions.keys()) {
      if (!called.has(fn)) for (const parameter of fn.parameters) this.store(parameter, () => ANYTHING);
      if (fn.rest) this.store(fn.rest, () => DEFINED);
      if (fn.isAsync || fn.isGenerator || admits(fn.result, "undefined")) this.store(fn, () => ANYTHING);
      for (const statement of fn.body) this.collect(statement, fn);
    }
    this.solve();
  }

  of(value: Expression): Fact {
    let fact = this.reading ? undefined : this.settled.get(value);
    if (!fact) {
      fact = this.evaluate(value);
      if (!this.reading) this.settled.set(value, fact);
    }
    return fact;
  }

  ofSlot(key: Slot): Fact {
    const slot = this.aliases.get(key) ?? key;
    if (this.reading) this.readers.set(slot, (this.readers.get(slot) ?? new Set()).add(this.reading));
    return this.facts.get(slot) ?? NOTHING;
  }

  private store(slot: Slot, value: () => Fact): void {
    this.stores.push({ slot: this.aliases.get(slot) ?? slot, value });
  }

  private solve(): void {
    const growths = new Map<Slot, number>();
    const pending = new Set(this.stores);
    for (const store of pending) {
      pending.delete(store);
      this.reading = store;
      const before = this.facts.get(store.slot) ?? NOTHING;
      const after = range.join(before, store.value());
      if (after === before) continue;
      const count = (growths.get(store.slot) ?? 0) + 1;
      growths.set(store.slot, count);
      this.facts.set(store.slot, count > GROWTHS_BEFORE_WIDENING ? range.widen(before, after) : after);
      for (const reader of this.readers.get(store.slot) ?? []) pending.add(reader);
    }
    this.reading = undefined;
  }

  private collectClass(definition: ClassDef, called: Set<FunctionDef>): void {
    const isExposed = isVisibleToJava(definition);
    if (definition.constructorDef && !isExposed && !this.usage.classValues.has(definition))
      called.add(definition.constructorDef);
    for (const member of definition.members.values()) {
      const { name } = member;
      if (member.kind !== "method") {
        const isSet = member.kind === "field" && (member.hasInitializer || !admits(member.type, "undefined"));
        if (!isSet) this.store(`.${name}`, () => ANYTHING);
        this.store(`${name}()`, () => ANYTHING);
        continue;
      }
      const fn = member.definition;
      fn.parameters.forEach((parameter, index) => this.aliases.set(parameter, `${name}(${index}`));
      this.aliases.set(fn, `${name}()`);
      if (!this.usage.lookedUp.has(name) && !(isExposed && !member.isPrivate)) called.add(fn);
    }
  }

  private collect(node: Node, fn: FunctionDef): void {
    if (node.kind === "loop" && this.collectCounter(node)) {
      for (const child of [...node.setup, node.condition!, ...node.body]) this.collect(child, fn);
      return;
    }
    this.collectStores(node, fn);
    forEachChild(node, (child) => this.collect(child, fn));
  }

  private collectStores(node: Node, fn: FunctionDef): void {
    const storeValue = (slot: Slot, value: Expression | undefined): void =>
      this.store(slot, () => (value ? this.of(value) : ANYTHING));
    switch (node.kind) {
      case "declare": {
        // The checker has proved that a number is assigned before it is read, unless a closure reads it.
        const isProved = node.variable.type === NUMBER && this.captures.of(node.variable).users.size <= 1;
        return node.value || !isProved ? storeValue(node.variable, node.value) : undefined;
      }
      case "assign":
        if (node.target.kind === "variable") storeValue(node.target.variable, node.value);
        if (node.target.kind === "get") storeValue(`.${node.target.name}`, node.value);
        return;
      case "postfix":
        return this.store(node.variable, () =>
          range.arithmeticFact(node.operator, this.ofSlot(node.variable), range.exactly(1)),
        );
      case "return":
        return storeValue(fn, node.value);
      case "try":
        return node.handler?.variable && storeValue(node.handler.variable, undefined);
      case "struct":
      case "record":
        for (const name of (node.shape?.family as ShapeFamily | undefined)?.names ?? []) {
          storeValue(
            `.${name}`,
            node.kind === "struct" ? node.fields.find((field) => field.name === name)?.value : undefined,
          );
          storeValue(`${name}()`, undefined);
        }
        return;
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
          Array.from({ length: this.arityOf(node.name) }, (_, index) => `${node.name}(${index}`),
        );
    }
  }

  private arities: Set<Slot> | undefined;

  private arityOf(name: string): number {
    this.arities ??= new Set(this.aliases.values());
    let count = 0;
    while (this.arities.has(`${name}(${count}`)) count++;
    return count;
  }

  private pass(args: readonly Argument[], slots: readonly Slot[]): void {
    const spreadAt = args.findIndex((argument) => argument.spread);
    slots.forEach((slot, index) => {
      const value = spreadAt >= 0 && index >= spreadAt ? undefined : args.at(index)?.value;
      this.store(slot, () => (value ? this.of(value) : ANYTHING));
    });
  }

  /** In `for (let i = 0; i < n; i++)`, the test bounds what the update can reach. */
  private collectCounter(loop: Statement<"loop">): boolean {
    const { condition } = loop;
    const updates = loop.update?.kind === "sequence" ? loop.update.statements : loop.update ? [loop.update] : [];
    const step = updates.length === 1 ? stepOf(updates[0]) : undefined;
    if (!step || condition?.kind !== "comparison" || condition.left.kind !== "variable") return false;
    const { variable, operator, amount } = step;
    const use = this.captures.of(variable);
    if (condition.left.variable !== variable || use.loop !== loop || use.writers.size > 0) return false;
    this.store(variable, () => {
      const [own, limit] = [this.ofSlot(variable), this.of(condition.right)];
      if (range.isNothing(own) || range.isNothing(limit)) return NOTHING;
      const slack = condition.operator.endsWith("=") ? 0 : 1;
      const passing =
        !range.isInteger(limit) || !range.isInteger(own)
          ? own
          : condition.operator.startsWith("<")
            ? { ...own, high: Math.max(own.low, limit.high - slack) }
            : { ...own, low: Math.min(own.high, limit.low + slack) };
      return range.arithmeticFact(operator, passing, amount ? this.of(amount) : range.exactly(1));
    });
    return true;
  }

  private evaluate(value: Expression): Fact {
    switch (value.kind) {
      case "literal":
      case "enumMember": {
        const constant = constantOf(value)!.value;
        return typeof constant === "number" ? range.exactly(constant) : constant === undefined ? ANYTHING : DEFINED;
      }
      case "variable":
      case "postfix":
        return this.captures.methodOf(value.variable) ? DEFINED : this.ofSlot(value.variable);
      case "cast":
      case "assign":
      case "sequence":
        return this.of(value.value);
      case "conditional":
        return range.join(this.of(value.whenTrue), this.of(value.whenFalse));
      case "logical": {
        const left = this.of(value.left);
        return range.join(value.operator === "&&" ? left : { ...left, isDefined: true }, this.of(value.right));
      }
      case "arithmetic":
        return value.type === NUMBER
          ? range.arithmeticFact(value.operator, this.of(value.left), this.of(value.right))
          : DEFINED;
      case "unary":
        if (value.type !== NUMBER) return DEFINED;
        if (value.operator === "~") return range.INT32;
        return range.arithmeticFact("*", this.of(value.value), range.exactly(value.operator === "-" ? -1 : 1));
      case "get":
        return this.evaluateProperty(value);
      case "call": {
        const method = value.callee.kind === "variable" ? this.captures.methodOf(value.callee.variable) : undefined;
        return method ? this.ofSlot(method) : ANYTHING;
      }
      case "callMethod":
        return this.evaluateMethodCall(value);
      case "library":
        return this.evaluateLibraryCall(value);
      case "javaCall":
        return value.method.result.kind !== "primitive"
          ? DEFINED
          : value.method.result.name === "int"
            ? range.INT32
            : DEFINED;
      case "index":
      case "await":
      case "yield":
        return ANYTHING;
      default:
        return DEFINED;
    }
  }

  private evaluateProperty({ target, name }: Expression<"get">): Fact {
    if (isCollection(target.type) && (name === "length" || name === "size")) return range.LENGTH;
    if (!this.isField(target.type, name)) return ANYTHING;
    return this.ofField(name);
  }

  ofField(name: string): Fact {
    return this.usage.storedByKey.has(name) || this.usage.deleted.has(name) ? ANYTHING : this.ofSlot(`.${name}`);
  }

  /** Whether every object that could be there has a plain field of this name. */
  private isField(type: Type, name: string): boolean {
    return this.everySource(type, (source) =>
      "members" in source ? findMember(source, name)?.kind === "field" : source.names.includes(name),
    );
  }

  private everySource(type: Type, test: (source: ClassDef | ShapeFamily) => boolean): boolean {
    if (!this.usage.isStatic(type)) return false;
    return presentMembers(type).every((member) => {
      const own = classOf(member);
      if (own || member.kind !== "object") return own !== undefined && test(own);
      return [...(this.reach.sources.get(member.family) ?? [])].every((each) =>
        test(each.kind === "class" ? each.definition : each),
      );
    });
  }

  private evaluateMethodCall({ target, name }: Expression<"callMethod">): Fact {
    if (isCollection(target.type) && POSITION_METHODS.has(name)) return range.POSITION;
    if (this.everySource(target.type, (source) => "members" in source && findMember(source, name)?.kind === "method")) {
      return this.ofSlot(`${name}()`);
    }
    const isLibrary = ["string", "number", "builtin"].some((kind) => isKind(target.type, kind as Type["kind"]));
    return isLibrary && !MAY_GIVE_UNDEFINED.has(name) ? DEFINED : ANYTHING;
  }

  private evaluateLibraryCall({ owner, name, args = [] }: Expression<"library">): Fact {
    if (owner !== "JsMath")
      return ["JsString", "JsNumber", "Js"].includes(owner) || name === "<init>" ? DEFINED : ANYTHING;
    if (name === "imul" || name === "clz32") return range.INT32;
    if (args.length === 0 || args.some((argument) => argument.spread)) return DEFINED;
    const [{ value: first }] = args;
    if (name === "floor" && first.kind === "arithmetic" && first.operator === "/") {
      return range.quotientFact(this.of(first.left), this.of(first.right));
    }
    const facts = args.map((argument) => this.of(argument.value));
    if (facts.some(range.isNothing)) return NOTHING;
    if (!facts.every(range.isInteger)) return DEFINED;
    const [lows, highs] = [facts.map((fact) => fact.low), facts.map((fact) => fact.high)];
    if (name === "min" || name === "max") return range.between(Math[name](...lows), Math[name](...highs));
    if (name === "abs") return range.between(0, Math.max(-lows[0], highs[0]));
    return ["floor", "ceil", "round", "trunc"].includes(name) ? facts[0] : DEFINED;
  }
}

function isVisibleToJava(definition: ClassDef): boolean {
  return lineage(definition).some(({ base, javaInterfaces }) => base?.kind === "java" || javaInterfaces.length > 0);
}

function isCollection(type: Type): boolean {
  const sole = soleType(type);
  if (!sole) return false;
  return (
    sole.kind === "string" ||
    isArray(sole) ||
    isTypedArray(sole) ||
    (sole.kind === "builtin" && /^Js(Map|Set)$/.test(sole.runtimeClass))
  );
}

function stepOf(node: Node): { variable: Variable; operator: "+" | "-"; amount?: Expression } | undefined {
  if (node.kind === "evaluate") return stepOf(node.value);
  if (node.kind === "postfix") return node;
  if (node.kind !== "assign" || node.target.kind !== "variable" || node.value.kind !== "arithmetic") return undefined;
  const { operator, left, right } = node.value;
  const isStep =
    (operator === "+" || operator === "-") && left.kind === "variable" && left.variable === node.target.variable;
  const isPlain = right.kind === "literal" || right.kind === "variable";
  return isStep && isPlain ? { variable: node.target.variable, operator, amount: right } : undefined;
}
