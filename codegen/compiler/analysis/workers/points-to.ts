import type { Argument, Expression } from "../../ir/nodes.ts";
import {
  baseDefinition,
  findMember,
  functionsOf,
  type ClassDef,
  type FunctionDef,
  type Program,
  type Span,
  type Variable,
} from "../../ir/program.ts";
import { presentMembers, UNKNOWN, type Type } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { classOf } from "../plausibility.ts";
import { ANY_KEY, Cell, Origin, type OriginSource } from "./cells.ts";
import { Holding } from "./holding.ts";
import { isChanging, nameOfCall, operandsOfCall, resultKind, type OpaqueCall } from "./library-model.ts";

const PRIMITIVES = new Set(["number", "string", "boolean", "bigint", "symbol", "never"]);

/** A node with the place where it stands. */
export interface Site {
  readonly node: Node;
  readonly fn: FunctionDef;
  readonly statement: Span;
  /** Outermost first. */
  readonly loops: readonly Span[];
}

/**
 * Which objects and functions each expression may give. It tells objects apart by where they are made, and does not
 * tell the calls of one function apart. A promise stands for what it resolves to.
 */
export class PointsTo {
  /** The nodes of each function, without those of the closures in it. */
  readonly sites = new Map<FunctionDef, Site[]>();
  readonly parents = new Map<FunctionDef, Site>();
  private readonly agenda: (() => void)[] = [];
  private readonly holding = new Holding();
  private readonly cells = new Map<Expression | Variable | FunctionDef, Cell>();
  private readonly origins = new Map<object, Origin>();

  constructor({ modules, classes }: Program) {
    for (const fn of [...modules.map(({ initializer }) => initializer), ...classes.flatMap(functionsOf)]) this.scan(fn);
    for (let work = this.agenda.pop(); work; work = this.agenda.pop()) work();
  }

  originsOf(subject: Expression | Variable): ReadonlySet<Origin> {
    return this.cell(subject).origins;
  }

  instance(definition: ClassDef): Origin {
    return this.origin(definition, { type: definition.instanceType, instanceOf: definition });
  }

  /** The cell of a function holds its results. */
  private cell(subject: Expression | Variable | FunctionDef): Cell {
    const key = "kind" in subject && subject.kind === "variable" ? subject.variable : subject;
    let cell = this.cells.get(key);
    if (cell) return cell;
    const allows = "type" in key ? (origin: Origin): boolean => this.holding.allows(key.type, origin) : undefined;
    this.cells.set(key, (cell = new Cell(this.agenda, allows)));
    return cell;
  }

  private origin(key: object, source: OriginSource): Origin {
    let origin = this.origins.get(key);
    if (!origin) this.origins.set(key, (origin = new Origin(source, this.agenda)));
    return origin;
  }

  private allocate(node: Expression): Origin {
    const origin = this.origin(node, { type: node.type, node });
    this.cell(node).add(origin);
    return origin;
  }

  private functionValue(code: FunctionDef): Origin {
    return this.origin(code, { type: UNKNOWN, code });
  }

  private scan(fn: FunctionDef): void {
    const sites: Site[] = [];
    this.sites.set(fn, sites);
    const visit = (node: Node, outer: Span, loops: readonly Span[]): void => {
      const statement = (!("type" in node) && node.span) || outer;
      const site = { node, fn, statement, loops };
      sites.push(site);
      if (node.kind === "closure" || node.kind === "javaLambda") {
        this.parents.set(node.definition, site);
        this.cell(node).add(this.functionValue(node.definition));
        this.scan(node.definition);
      } else this.connect(node, fn);
      forEachChild(node, (child) => visit(child, statement, node.kind === "loop" ? [...loops, statement] : loops));
    };
    for (const parameter of fn.parameters) this.addInstances(parameter.type, this.cell(parameter));
    for (const statement of fn.body) visit(statement, fn.span, []);
  }

  private flow(value: Expression | undefined, target: Cell): void {
    if (value && holdsObjects(value.type)) this.cell(value).flowTo(target);
  }

  private flowContents(value: Expression, target: Cell): void {
    this.cell(value).each((origin) => origin.contents.flowTo(target));
  }

  private flowArgument({ value, spread }: Argument, target: Cell): void {
    if (spread) this.flowContents(value, target);
    else this.flow(value, target);
  }

  private connect(node: Node, fn: FunctionDef): void {
    if (node.kind === "declare") return this.flow(node.value, this.cell(node.variable));
    if (node.kind === "return") return this.flow(node.value, this.cell(fn));
    if (node.kind === "superCall") return this.invoke(baseDefinition(node.definition)?.constructorDef, node.args);
    if (!("type" in node)) return;
    const result = this.cell(node);
    switch (node.kind) {
      case "this":
        return this.addInstances(node.definition.instanceType, result);
      case "construct":
        result.add(this.instance(node.definition));
        return this.invoke(node.definition.constructorDef, node.args);
      case "classValue": {
        const { constructorDef } = node.definition;
        if (constructorDef) this.cell(constructorDef).add(this.instance(node.definition));
        return constructorDef && void result.add(this.functionValue(constructorDef));
      }
      case "await":
        this.unseenResult(node);
        return this.flow(node.value, result);
      case "cast":
      case "sequence":
        return this.flow(node.value, result);
      case "logical":
        return [node.left, node.right].forEach((each) => this.flow(each, result));
      case "conditional":
        return [node.whenTrue, node.whenFalse].forEach((each) => this.flow(each, result));
      case "yield": {
        const generator = this.origin(fn.body, { type: UNKNOWN });
        this.cell(fn).add(generator);
        return this.flow(node.value, generator.property(ANY_KEY));
      }
      case "get":
        return this.cell(node.target).each((origin) => this.read(origin, node.name, result));
      case "index":
        return holdsObjects(node.type) ? this.flowContents(node.target, result) : undefined;
      case "assign":
        return this.connectAssignment(node);
      case "array":
      case "struct":
      case "record":
        return this.connectLiteral(node);
      case "call":
        return this.cell(node.callee).each(({ source }) => {
          this.invoke(source.code, node.args, result);
        });
      case "callMethod":
        return this.connectMethodCall(node);
      case "library":
      case "javaCall":
        return this.connectOpaqueCall(node);
    }
  }

  private read(origin: Origin, name: string, result: Cell): void {
    const member = origin.source.instanceOf && findMember(origin.source.instanceOf, name);
    if (member?.kind === "method") result.add(this.functionValue(member.definition));
    else if (member?.kind === "accessor") this.invoke(member.getter, [], result);
    else origin.property(name).flowTo(result);
  }

  private connectAssignment(node: Expression<"assign">): void {
    const { target, value } = node;
    this.flow(value, this.cell(node));
    if (target.kind === "variable") return this.flow(value, this.cell(target));
    if (target.kind === "javaField") return;
    const key = target.kind === "get" ? target.name : ANY_KEY;
    this.cell(target.target).each((origin) => {
      const member = origin.source.instanceOf && findMember(origin.source.instanceOf, key);
      if (member?.kind === "accessor") this.invoke(member.setter, [{ value }]);
      else this.flow(value, origin.property(key));
    });
  }

  private connectLiteral(node: Expression<"array" | "struct" | "record">): void {
    const origin = this.allocate(node);
    if (node.kind === "array") {
      for (const element of node.elements) if (element) this.flowArgument(element, origin.property(ANY_KEY));
    } else if (node.kind === "struct") {
      for (const { name, value } of node.fields) this.flow(value, origin.property(name));
    } else {
      for (const entry of node.entries) {
        if (entry.kind === "spread") this.connectSpread(entry.value, origin);
        if (entry.kind !== "value") continue;
        this.flow(entry.value, origin.property(entry.key.kind === "literal" ? String(entry.key.value) : ANY_KEY));
      }
    }
  }

  private connectSpread(value: Expression, copy: Origin): void {
    for (const type of presentMembers(value.type)) {
      if (type.kind !== "object") this.flowContents(value, copy.property(ANY_KEY));
      else {
        for (const name of type.properties.keys())
          this.cell(value).each((origin) => origin.property(name).flowTo(copy.property(name)));
      }
    }
  }

  private connectMethodCall(node: Expression<"callMethod">): void {
    const { target, name, args } = node;
    const result = this.cell(node);
    if (isOpaque(node)) this.connectOpaqueCall(node);
    if (target.kind === "this" && target.asSuper) return this.invoke(superMethod(target, name), args, result);
    const callee = new Cell(this.agenda);
    if (!isOfLibrary(target.type)) this.cell(target).each((origin) => this.read(origin, name, callee));
    callee.each(({ source }) => this.invoke(source.code, args, result));
  }

  private invoke(fn: FunctionDef | undefined, args: readonly Argument[], result?: Cell): void {
    if (!fn) return;
    const others = fn.rest && this.origin(fn.rest, { type: fn.rest.type });
    if (others) this.cell(fn.rest!).add(others);
    args.forEach((argument, index) => {
      const parameters = fn.parameters.slice(index, argument.spread ? undefined : index + 1);
      for (const parameter of parameters) this.flowArgument(argument, this.cell(parameter));
      if (others && (argument.spread || parameters.length === 0)) this.flowArgument(argument, others.property(ANY_KEY));
    });
    this.cell(fn).flowTo(result);
  }

  /** Whatever goes into such a call, or is in what goes in, may reach its callbacks, its receiver and its result. */
  private connectOpaqueCall(node: OpaqueCall): void {
    const operands = operandsOfCall(node);
    const [first] = operands;
    // The value of a local class, whose last argument constructs it.
    if (node.kind === "library" && node.owner === "JsClass") return this.flow(operands.at(-1), this.cell(node));
    const [elements, produced] = [new Cell(this.agenda), new Cell(this.agenda)];
    const result = this.cell(node);
    for (const operand of operands) {
      if (isCallback(operand) && !isChanging(node)) this.connectCallback(operand, elements, produced);
      else if (isPromise(operand.type)) this.flow(operand, elements);
      else if (operand === (node.kind === "javaCall" ? node.target : first)) this.flowContents(operand, elements);
      else {
        this.flow(operand, produced);
        if (node.kind !== "callMethod" || node.name === "concat") this.flowContents(operand, produced);
      }
    }
    if (isChanging(node)) this.cell(first).each((origin) => produced.flowTo(origin.property(ANY_KEY)));
    if (!holdsObjects(node.type)) return;
    const kind = resultKind(node);
    if (kind === "itself") return this.flow(first, result);
    if (nameOfCall(node) === "<init>" && isPromise(node.type)) return;
    const made = kind === "new" ? this.unseenResult(node) : undefined;
    const isReplaced = /^(map|flatMap|then)$/.test(nameOfCall(node));
    for (const cell of isReplaced ? [produced] : [elements, produced]) {
      if (!made) cell.flowTo(result);
      for (const origin of made ?? []) cell.flowTo(origin.property(ANY_KEY));
    }
  }

  private connectCallback(operand: Expression, given: Cell, produced: Cell): void {
    this.cell(operand).each(({ source: { code } }) => {
      for (const parameter of code?.parameters ?? [])
        if (holdsObjects(parameter.type)) given.flowTo(this.cell(parameter));
      if (code) this.cell(code).flowTo(produced);
    });
  }

  /** Where unseen code gives a value, its type still names the class. */
  private addInstances(type: Type, cell: Cell): void {
    const classes = presentMembers(type).flatMap((member) => classOf(member) ?? []);
    for (const each of classes.flatMap(withSubclasses)) cell.add(this.instance(each));
  }

  /** An object that unseen code makes, and one origin for all that it may have made inside it. */
  private unseenResult(node: Expression): Origin[] {
    if (!holdsObjects(node.type)) return [];
    this.addInstances(node.type, this.cell(node));
    const outer = this.allocate(node);
    const inner = new Origin({ type: UNKNOWN, node, inside: node.type }, this.agenda);
    for (const each of [outer, inner]) each.property(ANY_KEY).add(inner);
    return [outer, inner];
  }
}

function holdsObjects(type: Type): boolean {
  return presentMembers(type).some(({ kind }) => !PRIMITIVES.has(kind));
}

function isOfLibrary(type: Type): boolean {
  return presentMembers(type).every(({ kind }) => kind === "builtin" || PRIMITIVES.has(kind));
}

/** Whether the method may be the library's rather than the program's. */
export function isOpaque({ target }: Expression<"callMethod">): boolean {
  return presentMembers(target.type).some(({ kind }) => kind !== "object" && kind !== "record");
}

export function isCallback(value: Expression): boolean {
  if (value.kind === "sequence") return isCallback(value.value);
  return value.kind === "javaLambda" || presentMembers(value.type).some(({ kind }) => kind === "function");
}

export function isPromise(type: Type): boolean {
  return presentMembers(type).some((each) => each.kind === "builtin" && each.runtimeClass === "JsPromise");
}

export function superMethod({ definition }: Expression<"this">, name: string): FunctionDef | undefined {
  const base = baseDefinition(definition);
  const member = base && findMember(base, name);
  return member?.kind === "method" ? member.definition : undefined;
}

function withSubclasses(definition: ClassDef): ClassDef[] {
  return [definition, ...definition.subclasses.flatMap(withSubclasses)];
}
