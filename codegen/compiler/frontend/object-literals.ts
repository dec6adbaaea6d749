import { ts } from "ts-morph";
import { isPlausible } from "../analysis/plausibility.ts";
import { literal, read, sequence } from "../ir/build.ts";
import type { Expression, RecordEntry } from "../ir/nodes.ts";
import { propertyType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import { memberKey } from "./classes.ts";
import type { Context, Receiver } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerClosure } from "./functions.ts";
import { isNameOrLiteral } from "./syntax.ts";

type Shape = ir.ObjectType & { readonly family: ir.ShapeFamily };

/** A class takes its fields as constructor arguments, and the JVM allows 255 slots of them. */
const MAX_FIELDS = 120;

function isShape(type: ir.Type): type is Shape {
  return type.kind === "object" && type.family.kind === "shape";
}

export function lowerPropertyKey(cx: Context, name: ts.PropertyName): Expression {
  const key = memberKey(cx, name);
  if (key === "__proto__") cx.refuse("prototypeAccess", name, key);
  const hasEffects = ts.isComputedPropertyName(name) && !isNameOrLiteral(name.expression);
  if (key !== undefined && !hasEffects) return literal(key);
  return lowerExpression(cx, (name as ts.ComputedPropertyName).expression);
}

export function lowerObjectLiteral(
  cx: Context,
  node: ts.ObjectLiteralExpression,
  expected: ir.Type | undefined,
  { mayLackKeys = false } = {},
): Expression {
  const type = chooseType(cx, node, expected, mayLackKeys);
  const guide = isShape(type) || !expected ? type : cx.families.withoutNullish(expected);
  const receiver = { kind: "variable" as const, variable: { name: "self", type }, isUsed: false };
  const entries = node.properties.flatMap((property) => lowerEntry(cx, property, node, type, guide, receiver));
  const object = build(cx, entries, type);
  if (!receiver.isUsed) return object;
  cx.selfReferring.push({ literal: node, type });
  receiver.variable.type = object.type;
  return sequence([{ kind: "declare", variable: receiver.variable, value: object }], read(receiver.variable));
}

/** The expected type where the literal is exactly that, so that no second class is needed; else its own. */
function chooseType(
  cx: Context,
  node: ts.ObjectLiteralExpression,
  expected: ir.Type | undefined,
  mayLackKeys: boolean,
): ir.Type {
  const own = cx.types.at(node);
  const wanted = ir.membersOf(expected ?? ir.NEVER);
  const isEmpty = node.properties.length === 0;
  const shapes = wanted.filter(isShape).filter((shape) => {
    if (isEmpty) return mayLackKeys || [...shape.properties.values()].every((property) => property.optional);
    if (!isShape(own) || !own.family.names.every((name) => shape.properties.has(name))) return false;
    return isPlausible(own, shape) || (mayLackKeys && wanted.length === 1);
  });
  const exact = shapes.filter((shape) => isShape(own) && shape.family === own.family);
  const candidates = exact.length > 0 ? exact : shapes;
  if (candidates.length === 1) return candidates[0];
  const record = wanted.find((member) => member.kind === "record");
  if (record && !wanted.some((member) => member.kind === "object")) return record;
  return own.kind === "unknown" ? ir.ANY_RECORD : own;
}

function lowerEntry(
  cx: Context,
  property: ts.ObjectLiteralElementLike,
  node: ts.ObjectLiteralExpression,
  type: ir.Type,
  guide: ir.Type,
  receiver: Receiver,
): RecordEntry[] {
  if (ts.isSpreadAssignment(property)) {
    const value = lowerExpression(cx, property.expression);
    cx.copies.push(value.type);
    for (const source of ir.presentMembers(value.type)) {
      for (const target of ir.presentMembers(type)) cx.flows.flowProperties(source, target);
    }
    return [{ kind: "spread", value }];
  }
  const key = lowerPropertyKey(cx, property.name);
  const typeIn = (holder: ir.Type): ir.Type | undefined =>
    key.kind === "literal"
      ? propertyType(cx.families, holder, String(key.value))
      : holder.kind === "record"
        ? holder.value
        : undefined;
  const stored = typeIn(type) ?? ir.UNKNOWN;
  if (ts.isAccessor(property)) {
    const pair = node.properties
      .filter(ts.isAccessor)
      .filter((each) => each.name.getText() === property.name.getText());
    if (pair[0] !== property) return [];
    const [getter, setter] = [pair.find(ts.isGetAccessor), pair.find(ts.isSetAccessor)].map((accessor) =>
      accessor ? lowerClosure(cx, accessor, undefined, receiver) : literal(undefined),
    );
    if (getter.type.kind === "function") cx.flows.flow(getter.type.result, stored);
    if (setter.type.kind === "function") cx.flows.flow(stored, setter.type.parameters[0]);
    return [{ kind: "accessor", key, getter, setter }];
  }
  const wanted = stored === ir.UNKNOWN ? typeIn(guide) : stored;
  const source = ts.isPropertyAssignment(property)
    ? property.initializer
    : ts.isMethodDeclaration(property)
      ? property
      : property.name;
  const takesThis = ts.isMethodDeclaration(source) || ts.isFunctionExpression(source);
  const isOwn = takesThis && source.parameters[0]?.name.getText() !== "this" && !cx.needs.has("copied", node);
  const own = isOwn ? receiver : undefined;
  const value = takesThis ? lowerClosure(cx, source, wanted, own) : lowerExpression(cx, source, wanted);
  return [{ kind: "value", key, value: cx.flow(value, stored, property) }];
}

function build(cx: Context, entries: readonly RecordEntry[], type: ir.Type): Expression {
  const fields = entries.flatMap((entry) =>
    entry.kind === "value" && entry.key.kind === "literal"
      ? [{ name: String(entry.key.value), value: entry.value }]
      : [],
  );
  const names = fields.map((field) => field.name);
  if (!isShape(type) || fields.length < entries.length || type.family.names.length > MAX_FIELDS)
    return recordAs(cx, entries, type);
  type.family.literals.push(names);
  return { kind: "struct", shape: type, fields, type };
}

/** An object whose keys are only known when it is built. */
export function recordAs(cx: Context, entries: readonly RecordEntry[], type: ir.Type): Expression {
  if (isShape(type) && type.family.names.length <= MAX_FIELDS && !entries.some((entry) => entry.kind === "accessor")) {
    type.family.literals.push([...type.properties].filter(([, property]) => !property.optional).map(([name]) => name));
    return { kind: "record", entries, shape: type, type };
  }
  for (const member of ir.membersOf(type)) {
    if (member.kind === "object") cx.flows.dynamic.add(member.family);
    else if (member.kind === "erased") cx.flows.forge(member);
  }
  const isHeldAsRecord = ir.membersOf(type).every((member) => ["object", "record", "erased"].includes(member.kind));
  return { kind: "record", entries, type: isHeldAsRecord ? type : ir.ANY_RECORD };
}
