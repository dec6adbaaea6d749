import type { Families } from "../ir/families.ts";
import type { Argument, Expression } from "../ir/nodes.ts";
import { baseDefinition, findMember, type FunctionDef, type Member } from "../ir/program.ts";
import { admits, NULL, presentMembers, UNDEFINED, type ShapeFamily, type Type } from "../ir/types.ts";
import { forEachChild, type Node } from "../ir/walk.ts";
import type { Captures } from "./captures.ts";
import type { Concrete, Reach } from "./reach.ts";

/** A variable, a field or a function's result. */
interface Holder {
  readonly key: object;
  readonly type: Type;
  add(nullish: Type): void;
}

/**
 * The checker overlooks the `undefined` of `xs[i]` and the `null` of `x!`. Most Java types hold them anyway; this adds
 * them to the declared types of the few places that could not, such as a `boolean` or a `Node | null`.
 */
export function widenForOverlookedValues(families: Families, captures: Captures, reach: Reach): void {
  new Widening(families, captures, reach).run();
}

class Widening {
  /** The holders that may have the `undefined` of a missing element. */
  private readonly loose = new Set<object>();
  /** The reads that a test has narrowed `undefined` out of. */
  private readonly checked = new Set<Expression>();
  private readonly stores: [Holder, Expression][] = [];
  private readonly shapeFields = new Map<string, Holder>();

  constructor(
    private readonly families: Families,
    private readonly captures: Captures,
    private readonly reach: Reach,
  ) {}

  run(): void {
    for (const fn of this.captures.functions.keys()) for (const statement of fn.body) this.collect(statement, fn);
    for (const [holder, value] of this.stores) {
      if (!admits(value.type, "null") || admits(holder.type, "null")) continue;
      const keepsItsType = presentMembers(holder.type).every(({ kind }) => kind !== "number" && kind !== "boolean");
      if (keepsItsType || value.type === NULL) holder.add(NULL);
    }
    for (let count = -1; count !== this.loose.size;) {
      count = this.loose.size;
      for (const [holder, value] of this.stores) {
        // `map.get(key)!` and its like.
        const isAsserted =
          admits(value.type, "undefined") && !admits(holder.type, "undefined") && !hasRoom(holder.type);
        if (this.loose.has(holder.key) || !(isAsserted || this.isLoose(value))) continue;
        const hasNoRoom = !hasRoom(holder.type);
        if (hasNoRoom) holder.add(UNDEFINED);
        // Following it through every field and parameter would leave few nullable fields with a type of their own.
        if (hasNoRoom || this.captures.variables.get(holder.key as never)?.initializer) this.loose.add(holder.key);
      }
    }
  }

  private isLoose(value: Expression): boolean {
    switch (value.kind) {
      case "index":
        return admits(value.type, "undefined");
      case "literal":
        return value.value === undefined;
      case "variable":
        return this.loose.has(value.variable) && !this.checked.has(value);
      case "cast":
      case "assign":
      case "sequence":
        return this.isLoose(value.value);
      case "conditional":
        return this.isLoose(value.whenTrue) || this.isLoose(value.whenFalse);
      case "logical":
        return this.isLoose(value.right) || (value.operator === "&&" && this.isLoose(value.left));
      case "get":
        return this.fieldsOf(value.target.type, value.name).some(({ key }) => this.loose.has(key));
      default:
        return this.calleesOf(value).some((fn) => this.loose.has(fn));
    }
  }

  private collect(node: Node, fn: FunctionDef): void {
    const store = (holders: readonly Holder[], value: Expression | undefined): void => {
      if (value) for (const holder of holders) this.stores.push([holder, value]);
    };
    if (node.kind === "variable" && admits(node.variable.type, "undefined") && !admits(node.type, "undefined"))
      this.checked.add(node);
    // A function value gets its arguments in boxes anyway.
    if (node.kind === "closure" && node.definition.isTransient) {
      for (const each of node.definition.parameters)
        if (each.type.kind === "boolean") this.holder(each, "type").add(UNDEFINED);
    }
    if (node.kind === "declare") store([this.holder(node.variable, "type")], node.value);
    else if (node.kind === "return" && !fn.isAsync && !fn.isGenerator) store([this.holder(fn, "result")], node.value);
    else if (node.kind === "assign") {
      const { target } = node;
      if (target.kind === "variable") store([this.holder(target.variable, "type")], node.value);
      if (target.kind === "get") store(this.fieldsOf(target.target.type, target.name), node.value);
    } else if (node.kind === "struct") {
      for (const { name, value } of node.fields)
        store([this.shapeField(node.shape.family as ShapeFamily, name)], value);
    }
    for (const { parameters } of this.calleesOf(node)) {
      (node as { args: readonly Argument[] }).args.forEach(({ value, spread }, index) => {
        if (!spread && parameters[index]) store([this.holder(parameters[index], "type")], value);
      });
    }
    forEachChild(node, (child) => this.collect(child, fn));
  }

  private calleesOf(node: Node): FunctionDef[] {
    let callee: FunctionDef | undefined;
    if (node.kind === "call" && node.callee.kind === "variable") callee = this.captures.methodOf(node.callee.variable);
    else if (node.kind === "construct") callee = node.definition.constructorDef;
    else if (node.kind === "superCall") callee = baseDefinition(node.definition)?.constructorDef;
    else if (node.kind === "callMethod") {
      return this.membersOf(node.target.type, node.name).flatMap((each) =>
        each.kind === "method" ? each.definition : [],
      );
    }
    return callee ? [callee] : [];
  }

  private sourcesOf(type: Type): Concrete[] {
    return presentMembers(type).flatMap((member) =>
      member.kind === "object" ? [...(this.reach.sources.get(member.family) ?? [])] : [],
    );
  }

  private membersOf(type: Type, name: string): Member[] {
    const found = this.sourcesOf(type).map((each) =>
      each.kind === "class" ? findMember(each.definition, name) : undefined,
    );
    return [...new Set(found)].filter((member) => member !== undefined);
  }

  private fieldsOf(type: Type, name: string): Holder[] {
    const shapes = this.sourcesOf(type).filter((each) => each.kind === "shape");
    return [
      ...this.membersOf(type, name).flatMap((member) => (member.kind === "field" ? this.holder(member, "type") : [])),
      ...shapes.filter(({ names }) => names.includes(name)).map((family) => this.shapeField(family, name)),
    ];
  }

  private holder<K extends string>(owner: Record<K, Type>, property: K): Holder {
    return {
      key: owner,
      get type() {
        return owner[property];
      },
      add: (nullish) => {
        if (presentMembers(owner[property]).length > 0)
          owner[property] = this.families.union([owner[property], nullish]);
      },
    };
  }

  private shapeField(family: ShapeFamily, name: string): Holder {
    const id = `${family.id} ${name}`;
    let holder = this.shapeFields.get(id);
    if (!holder) {
      const members = family.types
        .flatMap((type) => type.properties.get(name)!.type)
        .flatMap((type) => (type.kind === "union" ? type.members : type));
      const add = (nullish: Type): void => {
        members.push(nullish);
        family.overlooked.set(name, [...(family.overlooked.get(name) ?? []), nullish]);
      };
      this.shapeFields.set(id, (holder = { key: {}, type: { kind: "union", members }, add }));
    }
    return holder;
  }
}

/** Whether the Java type for this one can hold `undefined`. */
function hasRoom(type: Type): boolean {
  return !admits(type, "boolean") && !admits(type, "null");
}
