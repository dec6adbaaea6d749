import type { Expression } from "../ir/nodes.ts";
import { findMember, rootOf, type Span } from "../ir/program.ts";
import { isKind } from "../ir/types.ts";
import type { Expr } from "../java/ast.ts";
import { assignment, call, constant, helper, loose, run, UNDEFINED_VALUE, withoutUpcast } from "../java/build.ts";
import { capitalize } from "../java/names.ts";
import * as java from "../java/types.ts";
import { is, type JavaType } from "../java/types.ts";
import { emitNumber } from "./arithmetic.ts";
import type { Body } from "./body.ts";
import { convert, fromBuffer, toObject } from "./conversions.ts";
import { emit, emitAs, emitTyped } from "./expressions.ts";
import { assignJavaField } from "./java-calls.ts";
import { callLibrary, libraryField, libraryOwnerOf, methodsOf } from "./library-calls.ts";
import type { Field } from "./fields.ts";
import type { Slot } from "./slots.ts";
import { emitAppend } from "./text-buffers.ts";
import { variablePlace } from "./variables.ts";

const { DOUBLE, OBJECT, STRING } = java;
/** What arrays have when they are the result of a match, or a template's strings. */
const MATCH_PROPERTIES = new Set(["index", "input", "groups", "indices", "raw"]);

/** How to store to one place, once the objects on the way to it have been evaluated. */
interface Writer {
  readonly type: JavaType;
  /** Gives an assignment or a call. It may use the target twice. */
  write(target: Expr, value: Expr): Expr;
  readonly usesTargetTwice?: boolean;
}

/** The field or slot that a generated class or interface has under this name. */
export function memberOf(body: Body, receiver: JavaType, name: string): Field | Slot | undefined {
  const { types, slots, usedOutside } = body.em;
  const generated = types.generatedFor(receiver);
  if (!generated) return undefined;
  if (generated.kind === "interface") return slots.inInterface(generated.family, name);
  const member = slots.inConcrete(generated.family, name);
  const owner = generated.family.kind === "class" ? findMember(generated.family.definition, name)?.owner : undefined;
  if (member && (owner !== body.host || !is(receiver, body.ownType))) usedOutside.add(member);
  return member;
}

/** The runtime class that has the rest of a receiver's members: its own, or the error class that it extends. */
export function libraryClassOf(body: Body, receiver: JavaType): JavaType | undefined {
  const generated = body.em.types.generatedFor(receiver);
  if (body.em.types.isSubtype(receiver, java.JS_FUNCTION)) return undefined;
  if (!generated) return libraryOwnerOf(receiver) && receiver;
  const base = generated.family.kind === "class" ? rootOf(generated.family.definition).base : undefined;
  return base?.kind === "builtin" ? java.runtimeType(base.runtimeClass) : undefined;
}

export function emitGet(body: Body, { target, name, type, span }: Expression<"get">): Expr {
  return readMember(body, emitTyped(body, target), name, body.em.types.stored(type), span);
}

export function readMember(body: Body, receiver: Expr, name: string, expected: JavaType, span?: Span): Expr {
  const member = memberOf(body, receiver.type, name);
  if (member?.kind === "field")
    return fromBuffer({ kind: "field", target: receiver, name: member.javaName, type: member.type });
  if (member?.kind === "property") return call(receiver, member.getter, [], member.type);
  const library = member ? undefined : libraryClassOf(body, receiver.type);
  if (library && !(is(library, java.JS_ARRAY) && MATCH_PROPERTIES.has(name))) {
    const found =
      libraryField(body, receiver, library, name) ??
      (is(expected, java.JS_FUNCTION) ? undefined : callLibrary(body, { receiver, library, name, args: [], expected }));
    if (found) return found;
  }
  if (body.em.types.isSubtype(receiver.type, java.JS_OBJECT)) return call(receiver, "$get", [constant(name)], OBJECT);
  const isMethod =
    library && (name.startsWith("@@") || methodsOf(body.em, libraryOwnerOf(library)!.name, name).length > 0);
  if (library && span && !isMethod && !MATCH_PROPERTIES.has(name))
    body.em.reporter.report("unsupportedLibrary", span, name);
  return helper("Dynamic.get", OBJECT, toObject(receiver), constant(name));
}

export function memberWriter(body: Body, receiver: JavaType, name: string, span?: Span): Writer {
  const member = memberOf(body, receiver, name);
  if (member?.kind === "field") {
    const write = (target: Expr, value: Expr): Expr => {
      const stored = member.isGuarded ? body.temporary(value) : value;
      if (member.isGuarded) body.add(run(call(target, "$define", [constant(name)], java.VOID)));
      return assignment({ kind: "field", target, name: member.javaName, type: member.type }, stored);
    };
    return { type: member.type, write, usesTargetTwice: member.isGuarded };
  }
  if (member?.kind === "property" && member.setter) {
    return { type: member.type, write: (target, value) => call(target, member.setter!, [loose(value)], java.VOID) };
  }
  if (body.em.types.isSubtype(receiver, java.JS_OBJECT)) {
    return { type: OBJECT, write: (target, value) => call(target, "$set", [constant(name), loose(value)], java.VOID) };
  }
  const library = libraryClassOf(body, receiver);
  const write = (target: Expr, value: Expr): Expr => {
    if (!library) return helper("Dynamic.set", java.VOID, toObject(target), constant(name), value);
    const found = callLibrary(body, {
      receiver: target,
      library,
      name: `set${capitalize(name)}`,
      args: [value],
      expected: java.VOID,
    });
    if (!found && span) body.em.reporter.report("unsupportedLibrary", span, `${name} =`);
    return found ?? UNDEFINED_VALUE;
  };
  return { type: library && ["length", "lastIndex"].includes(name) ? DOUBLE : OBJECT, write };
}

function emitKey(body: Body, key: Expression): Expr {
  return key.type.kind === "number" ? emitNumber(body, key) : emit(body, key);
}

/** How elements of a receiver are read and written under a key of a given Java type. */
function indexer(
  body: Body,
  receiver: JavaType,
  key: Expr,
  isNumber: boolean,
): { get: string; set: string; type: JavaType; key: Expr } | undefined {
  if (body.em.types.isSubtype(receiver, java.JS_OBJECT)) {
    const text = is(key.type, STRING) && key.kind === "literal" ? key : helper("Intrinsics.key", STRING, toObject(key));
    return { get: "$get", set: "$set", type: OBJECT, key: java.isNumeric(key.type) ? key : text };
  }
  const position = java.isNumeric(key.type)
    ? key
    : isNumber
      ? helper("Js.unbox", DOUBLE, withoutUpcast(key))
      : undefined;
  if (!position || receiver.kind !== "class") return undefined;
  if (body.em.types.isSubtype(receiver, java.runtimeType("JsTypedArray")))
    return { get: "get", set: "set", type: DOUBLE, key: position };
  if (!is(receiver, java.JS_ARRAY)) return undefined;
  const element = java.argumentOf(receiver);
  if (is(element, java.BOXED_BOOLEAN)) return { get: "getFlag", set: "setFlag", type: element, key: position };
  return is(element, java.BOXED_DOUBLE)
    ? { get: "getNumber", set: "setNumber", type: DOUBLE, key: position }
    : { get: "get", set: "set", type: element, key: position };
}

export function emitIndex(body: Body, { target, key }: Expression<"index">): Expr {
  const [receiver, index] = body.operands([() => emitTyped(body, target), () => emitKey(body, key)]);
  const isNumber = isKind(key.type, "number") && !java.holdsNull(index.type);
  if (is(receiver.type, STRING) && java.isNumeric(index.type)) return helper("Strings.get", STRING, receiver, index);
  const found = indexer(body, receiver.type, index, isNumber);
  return found
    ? call(receiver, found.get, [found.key], found.type)
    : helper("Dynamic.get", OBJECT, toObject(receiver), toObject(index));
}

export function emitAssign(body: Body, node: Expression<"assign">, isValueUsed: boolean): Expr {
  const { target, value } = node;
  const appended = emitAppend(body, node, isValueUsed);
  if (appended) return appended;
  if (target.kind === "javaField") return assignJavaField(body, target, value);
  if (target.kind === "variable") {
    const place = variablePlace(body, target.variable);
    const stored = assignment(place, emitAs(body, value, place.type));
    return isValueUsed ? fromBuffer(stored) : stored;
  }
  let writer!: Writer;
  let [receiverType, key]: [JavaType, Expr?] = [OBJECT];
  const emitReceiver = (): Expr => {
    const receiver = emitTyped(body, target.target);
    receiverType = receiver.type;
    if (target.kind === "get") writer = memberWriter(body, receiver.type, target.name, target.span);
    return writer?.usesTargetTwice ? body.temporary(receiver, "target") : receiver;
  };
  const emitIndexKey = (): Expr => {
    if (target.kind !== "index") return UNDEFINED_VALUE;
    const index = emitKey(body, target.key);
    const found = indexer(body, receiverType, index, isKind(target.key.type, "number") && !java.holdsNull(index.type));
    const write = (receiver: Expr, stored: Expr): Expr =>
      found
        ? call(receiver, found.set, [key!, loose(stored)], java.VOID)
        : helper("Dynamic.set", java.VOID, toObject(receiver), key!, stored);
    writer = { type: found?.type ?? OBJECT, write };
    return found?.key ?? toObject(index);
  };
  let result: Expr = UNDEFINED_VALUE;
  const emitValue = (): Expr => {
    if (!isValueUsed) return emitAs(body, value, writer.type);
    result = body.temporary(emit(body, value));
    return convert(body, result, writer.type);
  };
  const [receiver, index, stored] = body.operands([emitReceiver, emitIndexKey, emitValue]);
  key = index;
  const written = writer.write(receiver, stored);
  if (written.kind !== "literal") body.add(run(written));
  return result;
}
