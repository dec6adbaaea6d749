import type { Expression } from "../ir/nodes.ts";
import { isArray, isTypedArray, soleType, type Type } from "../ir/types.ts";
import type { Facts } from "./facts.ts";
import { constantFact, elementFact, mathFact } from "./math-facts.ts";
import * as range from "./ranges.ts";
import { ANYTHING, DEFINED, type Fact } from "./ranges.ts";

const POSITION_METHODS = new Set(["indexOf", "lastIndexOf", "findIndex", "findLastIndex", "search"]);
const MAY_GIVE_UNDEFINED = new Set([
  ...["at", "pop", "shift", "find", "findLast", "get", "reduce", "reduceRight", "current", "result", "key"],
  ...["codePointAt", "deref"],
]);
const CODE_UNIT = range.between(0, 0xffff);

/** What is known of a value that the standard library gives, or that comes from where nothing is followed. */
export function libraryFact(facts: Facts, value: Expression<"get" | "index" | "callMethod" | "library">): Fact {
  if (value.kind === "library") return globalFact(facts, value);
  const { target } = value;
  const type = soleType(target.type);
  if (!type) return ANYTHING;
  switch (value.kind) {
    case "get":
      return isCollection(type) && (value.name === "length" || value.name === "size")
        ? lengthFact(facts, target, type)
        : ANYTHING;
    case "index": {
      if (!hasFixedLength(type) || soleType(value.key.type)?.kind !== "number") return ANYTHING;
      const element = type.kind === "builtin" ? elementFact(type.runtimeClass) : range.CHARACTER;
      return orIfMissing(facts, target, value.key, element, range.UNDEFINED);
    }
    case "callMethod":
      if (isArray(type) && value.name === "push")
        return range.bounded(range.LENGTH, Number(value.args.some((each) => !each.spread)), range.LENGTH.high);
      if (isCollection(type) && POSITION_METHODS.has(value.name)) return range.POSITION;
      if (isTypedArray(type) && value.name === "fill") return { ...facts.of(target), isDefined: true };
      if (type.kind === "string" && value.name === "charAt") return range.CHARACTER;
      if (type.kind === "string" && value.name === "charCodeAt" && value.args.length === 1 && !value.args[0].spread)
        return orIfMissing(facts, target, value.args[0].value, CODE_UNIT, range.NAN);
      return ["string", "number", "builtin"].includes(type.kind) && !MAY_GIVE_UNDEFINED.has(value.name)
        ? DEFINED
        : ANYTHING;
  }
}

function lengthFact(facts: Facts, target: Expression, type: Type): Fact {
  if (!hasFixedLength(type)) return range.LENGTH;
  const { shortest, longest } = facts.of(target);
  return range.bounded(range.LENGTH, shortest, Math.min(longest, range.LENGTH.high));
}

function globalFact(facts: Facts, { owner, name, args, type }: Expression<"library">): Fact {
  const known = args?.every((argument) => !argument.spread) ? args.map((argument) => argument.value) : undefined;
  if (owner === "JsMath" && known)
    return mathFact(
      name,
      known.map((each) => facts.of(each)),
    );
  if (name === "<init>" && isTypedArray(type) && known?.length === 1) {
    const length = facts.of(known[0]);
    if (range.isNothing(length)) return range.NOTHING;
    return range.isOrdinary(length)
      ? { ...DEFINED, shortest: Math.max(0, Math.floor(length.low)), longest: Math.max(0, Math.floor(length.high)) }
      : DEFINED;
  }
  if (owner === "Characters") return name === "after" ? range.LENGTH : range.CHARACTER;
  if (owner === "JsString" && name === "fromCharCode" && known?.length === 1) return range.CHARACTER;
  const isDefined = ["JsMath", "JsString", "JsNumber", "Js"].includes(owner) || name === "<init>";
  return constantFact(owner, name) ?? (isDefined ? DEFINED : ANYTHING);
}

function orIfMissing(facts: Facts, target: Expression, key: Expression, element: Fact, missing: Fact): Fact {
  const position = facts.of(key);
  if (range.isNothing(position)) return range.NOTHING;
  const isPresent =
    range.isSafeInteger(position) &&
    position.low >= 0 &&
    (position.high < facts.of(target).shortest || isBelowLength(facts, key, target));
  return isPresent ? element : range.join(element, missing);
}

/** Whether a test such as `i < text.length` keeps `key` below the length of `target`. */
function isBelowLength(facts: Facts, key: Expression, target: Expression): boolean {
  const [position, offset] = splitOffset(key);
  if (position.kind !== "variable" && position.kind !== "postfix") return false;
  if (target.kind !== "variable" || facts.captures.of(target.variable).isAssigned) return false;
  const isLength = (value: Expression): boolean => {
    if (value.kind === "get")
      return value.name === "length" && value.target.kind === "variable" && value.target.variable === target.variable;
    const use = value.kind === "variable" ? facts.captures.of(value.variable) : undefined;
    return use?.initializer?.kind === "get" && !use.isAssigned && isLength(use.initializer);
  };
  return facts.bounds.of(position).some(({ relation, limit, isSquared }) => {
    const [length, slack] = splitOffset(limit);
    return relation.startsWith("<") && !isSquared && isLength(length) && slack + offset < (relation === "<" ? 1 : 0);
  });
}

/** `x + 1` as `x` and 1. */
function splitOffset(value: Expression): [Expression, number] {
  if (value.kind !== "arithmetic" || !["+", "-"].includes(value.operator)) return [value, 0];
  const amount = value.right.kind === "literal" ? value.right.value : undefined;
  const isSmall = typeof amount === "number" && amount === (amount | 0);
  return isSmall ? [value.left, value.operator === "+" ? amount : -amount] : [value, 0];
}

function hasFixedLength(type: Type): boolean {
  return type.kind === "string" || isTypedArray(type);
}

function isCollection(type: Type): boolean {
  return hasFixedLength(type) || isArray(type) || (type.kind === "builtin" && /^Js(Map|Set)$/.test(type.runtimeClass));
}
