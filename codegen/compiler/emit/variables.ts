import type { Host } from "../analysis/captures.ts";
import { soleNumber } from "../analysis/ranges.ts";
import { constantOf } from "../ir/build.ts";
import type { Expression, LiteralValue } from "../ir/nodes.ts";
import { lineage, lineOf, rootOf, withSubclasses, type Variable } from "../ir/program.ts";
import { contains } from "../ir/walk.ts";
import type { Expr } from "../java/ast.ts";
import { assignment, constant, loose, nameOf, run, UNDEFINED_VALUE, zeroOf } from "../java/build.ts";
import { capitalize, identifier } from "../java/names.ts";
import * as java from "../java/types.ts";
import type { ClassType, JavaType } from "../java/types.ts";
import type { Binding, Body } from "./body.ts";
import { toCode } from "./characters.ts";
import { convert, UNDEFINED_NUMBER } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { emitAs } from "./expressions.ts";
import { functionValue } from "./lifted-functions.ts";
import { refined } from "./signatures.ts";

const TAKEN_BY_OBJECT =
  /^(getClass|hashCode|equals|toString|notify|notifyAll|wait|clone|finalize|initialize|name|message|cause|stack)$/;

/** A name for a static field or a lifted function that clashes with nothing in the class or its relatives. */
export function claimMemberName(em: Emitter, host: Host, wanted: string): string {
  const classes = "members" in host ? withSubclasses(rootOf(host)) : [];
  const isTaken = (name: string): boolean =>
    em.hidesClass.has(name) ||
    (TAKEN_BY_OBJECT.test(name) && (classes.length > 0 || !/^(name|message|cause|stack)$/.test(name))) ||
    classes.some((each) => em.slots.javaNamesOf(each).has(name)) ||
    em.slots.isInheritedFromJava(classes, name);
  // Each event class needs a static `getHandlerList` of its own, so only in a Java hierarchy may one hide another.
  const sharesNames = "members" in host && !lineage(host).some(({ base }) => base?.kind === "java");
  return em.extraNamesOf(sharesNames ? classes[0] : host, isTaken).claim(identifier(wanted));
}

export function storageType(em: Emitter, variable: Variable): JavaType {
  if (em.facts.appended.has(variable)) return java.TEXT_BUFFER;
  return refined(em.types.stored(variable.type), em.facts.ofSlot(variable));
}

export function cellType(type: JavaType): ClassType {
  if (type.kind !== "primitive") return java.runtimeType("Cell", type);
  if (java.is(type, java.CHARACTER)) return cellType(java.INT);
  return java.runtimeType(java.is(type, java.DOUBLE) ? "NumberCell" : `${capitalize(type.name)}Cell`);
}

/** A captured variable as the function or class that was handed it sees it. */
export function capturedBinding(em: Emitter, variable: Variable, name: string): Binding {
  const type = storageType(em, variable);
  const cell = em.captures.of(variable).storage === "cell" ? cellType(type) : undefined;
  return { name, type, cell, isFinal: true };
}

/** The Java variable itself, which for a cell is not the value. */
export function holderOf(binding: Binding): Expr {
  return nameOf({ name: binding.name, type: binding.cell ?? binding.type }, binding.isFinal);
}

/** An expression that can be read and, unless it is a function, assigned to. */
export function variablePlace(body: Body, variable: Variable): Expr {
  const { storage, isAssigned } = body.em.captures.of(variable);
  if (storage === "method") return functionValue(body.em, variable);
  if (storage === "global") return staticField(body.em, variable);
  const binding = body.lookUp(variable);
  if (!binding) throw new Error(`The variable ${variable.name} is out of scope.`);
  if (binding.cell) return { kind: "field", target: holderOf(binding), name: "value", type: binding.type };
  return nameOf(binding, !isAssigned);
}

function staticField(em: Emitter, variable: Variable): Expr<"staticField"> {
  return em.once(variable, "field", () => {
    const { host = em.analyses.program.modules[0], initializer, isAssigned } = em.captures.of(variable);
    const type = storageType(em, variable);
    const name = claimMemberName(em, host, variable.name);
    const literal = initializer && !isAssigned ? foldedValue(em, initializer) : undefined;
    const fits =
      typeof literal === "string" ? java.is(type, java.STRING) && literal.length < 1000 : type.kind === "primitive";
    const value =
      literal !== undefined && literal !== null && typeof literal !== "bigint" && fits ? constant(literal) : undefined;
    const isLong = value && java.is(type, java.LONG);
    const modifiers = value ? ["public", "static", "final"] : ["public", "static"];
    em.extraMembersOf(host).push({
      kind: "field",
      modifiers,
      name,
      type,
      doc: variable.doc,
      value: isLong ? { ...value, type } : value,
    });
    return { kind: "staticField", owner: em.typeOfHost(host), name, type, isConstant: value !== undefined };
  });
}

/** The value of an initializer such as `WIDTH * 2`. As a constant, it lets the JIT turn a division into a product. */
function foldedValue(em: Emitter, value: Expression): LiteralValue {
  const isPure = !contains(value, ({ kind }) => !["arithmetic", "unary", "literal", "variable"].includes(kind));
  return constantOf(value)?.value ?? (isPure ? soleNumber(em.facts.of(value)) : undefined);
}

/** What a variable holds before it is assigned. */
function blank(type: JavaType): Expr {
  if (java.is(type, java.CHARACTER)) return toCode(UNDEFINED_VALUE);
  return java.is(type, java.DOUBLE) ? UNDEFINED_NUMBER : zeroOf(type);
}

/** Declares a local that starts as `value`, in a cell if closures share it. */
export function bindLocal(body: Body, variable: Variable, value: Expr | undefined): void {
  const { storage, isAssigned } = body.em.captures.of(variable);
  const type = storageType(body.em, variable);
  const cell = storage === "cell" ? cellType(type) : undefined;
  const initial = loose(value ? convert(body, value, type) : blank(type));
  const name = body.freshName(variable.name);
  body.add({
    kind: "local",
    name,
    type: cell ?? type,
    value: cell ? { kind: "new", type: cell, args: [initial] } : initial,
  });
  const isReplaced = cell ? body.em.captures.of(variable).loop !== undefined : isAssigned;
  body.bindings.set(variable, { name, type, cell, isFinal: !isReplaced && !body.isCoroutine });
}

export function emitDeclaration(body: Body, variable: Variable, value: Expression | undefined): void {
  const { storage, isCapturedEarly } = body.em.captures.of(variable);
  const type = storageType(body.em, variable);
  if (storage !== "global" && !isCapturedEarly) return bindLocal(body, variable, value && emitAs(body, value, type));
  const place = variablePlace(body, variable);
  if (place.kind === "staticField" && place.isConstant) return;
  if (value?.kind === "closure") body.line = lineOf(value.definition.span);
  body.add(run(assignment(place, value ? emitAs(body, value, type) : blank(type))));
}
