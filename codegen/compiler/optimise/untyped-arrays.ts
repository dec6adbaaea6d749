import type { Captures } from "../analysis/captures.ts";
import type { Families } from "../ir/families.ts";
import type { Expression } from "../ir/nodes.ts";
import type { Variable } from "../ir/program.ts";
import { admits, arrayOf, isArray, NUMBER, soleType, UNKNOWN, type Type } from "../ir/types.ts";
import { forEachChild, type Node } from "../ir/walk.ts";

/** An array of numbers or of rows of them, and all the variables that hold it or one of its rows. */
interface Table {
  readonly stored: Expression[];
  isSound: boolean;
}

/** A value that is part of a table. At depth 0 it is a number, at depth 1 an array of numbers, and so on. */
interface Part {
  readonly table: Table;
  readonly depth: number;
}

const READING_METHODS = new Set(["join", "slice", "indexOf", "lastIndexOf", "includes", "at", "pop", "shift"]);
const VISITING_METHODS = new Set(["reduce", "map", "filter", "forEach", "some", "every", "find", "findIndex"]);

/**
 * The checker types `new Array(n).fill(0)` as `any[]`. Where such an array gets nothing but numbers, and never leaves
 * the variables that can be followed, this gives it and the arithmetic on its elements their true types.
 */
export function typeNumberTables(captures: Captures, families: Families): void {
  const parts = new Map<Variable, Part>();
  for (const [variable, { initializer, isAssigned }] of captures.variables) {
    const depth = initializer && !isAssigned && !variable.staticOf ? freshDepth(initializer) : 0;
    if (depth > 0 && isUntyped(variable.type, depth))
      parts.set(variable, { table: { stored: [], isSound: true }, depth });
  }
  if (parts.size === 0) return;

  const partOf = (value: Expression): Part | undefined => {
    if (value.kind === "index") {
      const outer = isNumber(value.key.type) ? partOf(value.target) : undefined;
      return outer && outer.depth > 0 ? { table: outer.table, depth: outer.depth - 1 } : undefined;
    }
    if (value.kind !== "variable") return undefined;
    const { initializer, isAssigned } = captures.of(value.variable);
    const isAlias = !isAssigned && (initializer?.kind === "index" || initializer?.kind === "variable");
    return parts.get(value.variable) ?? (isAlias ? once(initializer, partOf) : undefined);
  };
  /** A cycle of constants is an error at run time, but must not be one here. */
  const open = new Set<Expression>();
  const once = <T>(value: Expression, find: (value: Expression) => T): T | undefined => {
    if (open.has(value)) return undefined;
    open.add(value);
    const found = find(value);
    open.delete(value);
    return found;
  };
  const isNumeric = (value: Expression): boolean => {
    if (isNumber(value.type)) return true;
    if (value.kind === "arithmetic" || value.kind === "logical") return isNumeric(value.left) && isNumeric(value.right);
    if (value.kind === "conditional") return isNumeric(value.whenTrue) && isNumeric(value.whenFalse);
    const part = partOf(value);
    if (part) return part.depth === 0 && part.table.isSound;
    const use = value.kind === "variable" ? captures.of(value.variable) : undefined;
    return !!use?.initializer && !use.isAssigned && once(use.initializer, isNumeric) === true;
  };

  const check = (node: Node, parent: Node | undefined): void => {
    const part = node.kind === "variable" || node.kind === "index" ? partOf(node) : undefined;
    if (part && parent?.kind === "assign" && parent.target === node) {
      if (part.depth === 0) part.table.stored.push(parent.value);
      else if (freshDepth(parent.value) !== part.depth) part.table.isSound = false;
    } else if (part && part.depth > 0 && !isHarmless(node as Expression, part, parent!)) part.table.isSound = false;
    forEachChild(node, (child) => check(child, node));
  };
  const isHarmless = (value: Expression, { table, depth }: Part, parent: Node): boolean => {
    switch (parent.kind) {
      case "index":
        return parent.target === value && isNumber(parent.key.type);
      case "get":
        return parent.name === "length";
      case "declare":
        return !captures.of(parent.variable).isAssigned && isUntyped(parent.variable.type, depth);
      case "return":
        // Nothing here can look at it again.
        return value.kind === "variable" && isLocalToOneCall(table);
      case "library":
        return depth === 1 && parent.owner === "JsMath";
      case "callMethod": {
        const [first] = parent.args;
        if (parent.target !== value || depth > 1) return false;
        if (parent.name === "push") table.stored.push(...parent.args.map((each) => each.value));
        const visitor = first?.value.kind === "closure" ? first.value.definition : undefined;
        const ignoresArray = visitor !== undefined && !visitor.rest && visitor.parameters.length <= 2;
        return (
          parent.name === "push" ||
          READING_METHODS.has(parent.name) ||
          (VISITING_METHODS.has(parent.name) && ignoresArray)
        );
      }
      default:
        return false;
    }
  };
  const shared = new Set<Table>();
  for (const [variable, { users, owner }] of captures.variables) {
    const part =
      [...users].some((user) => user !== owner) && partOf({ kind: "variable", variable, type: variable.type });
    if (part) shared.add(part.table);
  }
  const isLocalToOneCall = (table: Table): boolean => !shared.has(table);

  const statements = [...captures.functions.keys()].flatMap((fn) => fn.body);
  for (const statement of statements) check(statement, undefined);
  const tables = [...parts.values()].map(({ table }) => table);
  for (let isSettled = false; !isSettled;) {
    const unsound = tables.filter((table) => table.isSound && !table.stored.every(isNumeric));
    for (const table of unsound) table.isSound = false;
    isSettled = unsound.length === 0;
  }

  const typeAt = (depth: number): Type => (depth === 0 ? NUMBER : arrayOf(typeAt(depth - 1)));
  const changes: [{ type: Type }, Type][] = [];
  const retype = (node: Node): void => {
    forEachChild(node, retype);
    const value =
      node.kind === "declare" && !captures.of(node.variable).isAssigned
        ? { ...node, kind: "variable", type: node.variable.type }
        : node;
    if (!("type" in value)) return;
    const part = value.kind === "variable" || value.kind === "index" ? partOf(value as Expression) : undefined;
    const holder = node.kind === "declare" ? node.variable : (node as { type: Type });
    if (part?.table.isSound && part.depth > 0) changes.push([holder, typeAt(part.depth)]);
    else if (value.type === UNKNOWN && isNumeric(value as Expression))
      changes.push([holder, value.kind === "arithmetic" ? NUMBER : families.orUndefined(NUMBER)]);
  };
  statements.forEach(retype);
  for (const [holder, type] of changes) holder.type = type;
}

function isNumber(type: Type): boolean {
  return (type.kind === "number" || type.kind === "union") && soleType(type) === NUMBER && !admits(type, "null");
}

function isUntyped(type: Type, depth: number): boolean {
  const sole = soleType(type);
  return sole === UNKNOWN || (depth > 0 && sole !== undefined && isArray(sole) && isUntyped(sole.args[0], depth - 1));
}

/** How many levels of new arrays an expression makes, if the last holds only numbers and holes. Otherwise 0. */
function freshDepth(value: Expression): number {
  if (value.kind !== "library" && value.kind !== "callMethod") return 0;
  const args = value.args?.some((each) => each.spread) ? [] : (value.args?.map((each) => each.value) ?? []);
  const isArrayFunction = value.kind === "library" && value.owner === "JsArray";
  const takesNumber = args.length === 1 && args[0].type === NUMBER;
  if (isArrayFunction && (value.name === "<init>" || value.name === "call")) return Number(takesNumber);
  if (value.kind === "callMethod" && value.name === "fill")
    return Number(takesNumber && freshDepth(value.target) === 1);
  const isMapping = isArrayFunction
    ? value.name === "from"
    : value.kind === "callMethod" && value.name === "map" && isArray(value.target.type);
  const mapper = isMapping ? args[isArrayFunction ? 1 : 0] : undefined;
  const fn =
    mapper?.kind === "closure" && !mapper.definition.isAsync && !mapper.definition.isGenerator
      ? mapper.definition
      : undefined;
  const [only] = fn?.body.length === 1 ? fn.body : [];
  const inner = only?.kind === "return" && only.value ? freshDepth(only.value) : 0;
  return inner > 0 ? inner + 1 : 0;
}
