import type { Argument, Expression, RecordEntry } from "../ir/nodes.ts";
import type { ShapeFamily } from "../ir/types.ts";
import type { Expr } from "../java/ast.ts";
import { call, constant, helper, isStable, loose, UNDEFINED_VALUE, zeroOf } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import { hasEffects } from "../java/walk.ts";
import type { Body } from "./body.ts";
import { convert, toObject, UNDEFINED_NUMBER } from "./conversions.ts";
import { emitUpdatedCopy } from "./copies.ts";
import { emit, emitAs } from "./expressions.ts";
import { keysConstant } from "./reflection.ts";
import type { Field } from "./fields.ts";

const { OBJECT } = java;
const RECORD = java.runtimeType("JsRecord");
/** javac recurses once for each link of a chain of calls. */
export const MAX_CHAIN = 200;

export function emitArray(body: Body, elements: readonly (Argument | undefined)[], element: JavaType): Expr {
  const type = java.runtimeType("JsArray", element);
  const create = (name: string, args: readonly Expr[]): Expr => ({
    kind: "call",
    owner: java.JS_ARRAY,
    name,
    args,
    typeArgs: [element],
    type,
  });
  const firstOdd = elements.findIndex((each) => !each || each.spread);
  const leading = (firstOdd < 0 ? elements : elements.slice(0, firstOdd)) as Argument[];
  const values = body.operands(
    leading.map(
      ({ value }) =>
        () =>
          emit(body, value),
    ),
  );
  const start =
    values.length === 0
      ? create("empty", [])
      : is(element, java.BOXED_DOUBLE) && values.every((value) => java.isNumeric(value.type))
        ? helper("JsArray.ofNumbers", type, ...values)
        : create(
            "of",
            values.map((value) => (values.length > 1 ? loose(toObject(value)) : toObject(value))),
          );
  return chain(body, start, elements.slice(leading.length), (each) => {
    if (!each) return ["appendHole"];
    return each.spread
      ? ["appendAll", () => emitAs(body, each.value, OBJECT)]
      : ["append", () => emitAs(body, each.value, element)];
  });
}

/** `start.a(…).b(…)`, where each call returns its receiver. */
function chain<T>(body: Body, start: Expr, items: readonly T[], step: (item: T) => [string, ...(() => Expr)[]]): Expr {
  return items.reduce((built: Expr, item, index) => {
    const [name, ...emitters] = step(item);
    const receiver = index % MAX_CHAIN === MAX_CHAIN - 1 ? body.temporary(built, "built") : built;
    const [target, ...args] = body.operands([() => receiver, ...emitters]);
    return call(target, name, args.map(loose), start.type);
  }, start);
}

export function fieldsOf(body: Body, family: ShapeFamily): Field[] {
  return family.names.map((name) => body.em.slots.inConcrete(family, name) as Field);
}

export function emitStruct(body: Body, { shape, fields }: Expression<"struct">): Expr {
  const family = shape.family as ShapeFamily;
  const layout = fieldsOf(body, family);
  const positions = fields.map(({ name }) => family.names.indexOf(name));
  let values = body.operands(
    fields.map(
      ({ value }, index) =>
        () =>
          emitAs(body, value, layout[positions[index]].type),
    ),
  );
  const isReordered = positions.some((position, index) => position < positions[index - 1]);
  const mayInterfere =
    values.some((value) => value.kind !== "lambda" && hasEffects(value)) &&
    values.filter((value) => !isStable(value)).length > 1;
  if (isReordered && mayInterfere) values = values.map((value, index) => body.temporary(value, fields[index].name));
  const args = layout.map(({ type }, position) =>
    loose(values[positions.indexOf(position)] ?? convert(body, UNDEFINED_VALUE, type)),
  );
  const created: Expr = { kind: "new", type: body.em.types.concreteType(family), args };
  const keys = fields.map(({ name }) => name);
  const isUsual = JSON.stringify(keys) === JSON.stringify(family.literals[0]);
  return isUsual ? created : helper("Struct.withKeys", created.type, created, keysConstant(body.em, family, keys));
}

export function emitRecord(body: Body, node: Expression<"record">): Expr {
  const copy = emitUpdatedCopy(body, node);
  if (copy) return copy;
  const { entries, shape } = node;
  const asObject = (value: Expression) => (): Expr => emitAs(body, value, OBJECT);
  const asFunction = (value: Expression) => (): Expr => emitAs(body, value, java.JS_FUNCTION);
  const asText = (key: Expression) => (): Expr =>
    key.kind === "literal"
      ? constant(String(key.value))
      : helper("Intrinsics.key", java.STRING, emitAs(body, key, OBJECT));
  const record = chain<RecordEntry>(body, { kind: "new", type: RECORD, args: [] }, entries, (entry) => {
    if (entry.kind === "spread") return ["withAll", asObject(entry.value)];
    if (entry.kind === "without") return ["without", asText(entry.key)];
    if (entry.kind === "value") return ["with", asObject(entry.key), asObject(entry.value)];
    return ["withAccessor", asText(entry.key), asFunction(entry.getter), asFunction(entry.setter)];
  });
  if (!shape) return record;
  const blank = blankOf(body, shape.family as ShapeFamily);
  return helper("Intrinsics.fill", blank.type, blank, record);
}

export function blankOf(body: Body, family: ShapeFamily): Expr {
  const args = fieldsOf(body, family).map(({ type }) => (is(type, java.DOUBLE) ? UNDEFINED_NUMBER : zeroOf(type)));
  return { kind: "new", type: body.em.types.concreteType(family), args };
}
