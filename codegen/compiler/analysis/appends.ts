import type { Expression, Place } from "../ir/nodes.ts";
import { findMember, lineage, type FunctionDef, type Member, type Variable } from "../ir/program.ts";
import { soleType, STRING } from "../ir/types.ts";
import { contains, forEachChild, type Node } from "../ir/walk.ts";
import type { Captures } from "./captures.ts";
import { classOf } from "./plausibility.ts";

/** For `text += a + b`, the parts `a` and `b`. */
export function appendedParts({ target, value }: Expression<"assign">): Expression[] | undefined {
  const flatten = (part: Expression): Expression[] =>
    part.kind === "concat" ? part.parts.flatMap(flatten) : part.kind === "literal" && part.value === "" ? [] : [part];
  const [first, ...others] = value.kind === "concat" ? flatten(value) : [];
  return others.length > 0 && isSamePlace(target, first) ? others : undefined;
}

function isSamePlace(a: Expression, b: Expression): boolean {
  if (a.kind === "variable" && b.kind === "variable") return a.variable === b.variable;
  if (a.kind === "get" && b.kind === "get") return a.name === b.name && isSamePlace(a.target, b.target);
  return a.kind === "this" && b.kind === "this";
}

/** The string variables and fields that may be added to many times. Java would copy the whole string each time. */
export function findAppended(captures: Captures): Set<Variable | Member> {
  const found = new Set<Variable | Member>();
  const loopsAround = new Map<Variable, number>();
  const consider = (target: Place, fn: FunctionDef, loops: number): void => {
    if (target.kind === "get") {
      const field = earlyField(target);
      if (field) found.add(field);
    } else if (target.kind === "variable" && target.variable.type === STRING) {
      const { variable } = target;
      const use = captures.of(variable);
      const isAlwaysSet = use.initializer ? !use.isCapturedEarly : use.owner?.parameters.includes(variable);
      if (isAlwaysSet && !use.loop && (use.owner !== fn || loops > (loopsAround.get(variable) ?? 0)))
        found.add(variable);
    }
  };
  for (const fn of captures.functions.keys()) {
    const visit = (node: Node, loops: number): void => {
      if (node.kind === "declare") loopsAround.set(node.variable, loops);
      if (node.kind === "assign" && appendedParts(node)) consider(node.target, fn, loops);
      forEachChild(node, (child) => visit(child, node.kind === "loop" ? loops + 1 : loops));
    };
    for (const statement of fn.body) visit(statement, 0);
  }
  return found;
}

/** The string field that this names, if its constructor sets it before any other code can see the object. */
function earlyField({ target, name }: Expression<"get">): Member | undefined {
  const type = soleType(target.type);
  const definition = type && classOf(type);
  const field = definition && findMember(lineage(definition).at(-1)!, name);
  if (field?.kind !== "field" || field.type !== STRING || field.owner.base) return undefined;
  for (const statement of field.owner.constructorDef?.body ?? []) {
    const store = statement.kind === "evaluate" && statement.value.kind === "assign" ? statement.value : undefined;
    const place = store?.target.kind === "get" && store.target.target.kind === "this" ? store.target : undefined;
    const isField = place && findMember(field.owner, place.name)?.kind === "field";
    if (contains(isField ? store!.value : statement, ({ kind }) => kind === "this" || kind === "closure")) break;
    if (place?.name === name) return field;
  }
  return undefined;
}
