import type { JavaMethod, TypeSignature } from "../../model/java-class.ts";
import type { Expression } from "../ir/nodes.ts";
import type { Expr, Stmt } from "../java/ast.ts";
import { assignment, cast, helper, loose, nameOf, run, UNDEFINED_VALUE, zeroOf } from "../java/build.ts";
import * as java from "../java/types.ts";
import { is } from "../java/types.ts";
import type { Body } from "./body.ts";
import { lambdaBody } from "./closures.ts";
import { convert, valueOfCall } from "./conversions.ts";
import { emit } from "./expressions.ts";
import { emitFunction } from "./functions.ts";
import { asEntryPoint, javaSignature, returnToJava } from "./java-entries.ts";
import { erasedType, fromJava, toJava } from "./java-values.ts";

/** These declare `Object`, but must be given the very value that was stored, not a copy made for Java. */
const LOOKS_FOR_ELEMENT = /^(equals|contains(Key|Value)?|get|getOrDefault|remove\w*|indexOf|lastIndexOf)$/;
const ELEMENT: TypeSignature = { kind: "variable", name: "" };

function emitReceiver(body: Body, target: Expression, className: string): Expr {
  const value = emit(body, target);
  const type = java.classType(className);
  const isReady = value.kind === "this" || (body.em.types.isSubtype(value.type, type) && is(value.type, type));
  // The call must name this class, since that is the one whose presence on each server was checked.
  return isReady ? value : convert(body, value, type);
}

function argumentEmitters(
  body: Body,
  { method, args, expandsVarargs, isOverloaded }: Expression<"javaCall">,
): (() => Expr)[] {
  const last = method.parameters.length - 1;
  return args.map((argument, index) => () => {
    const declared = method.parameters[Math.min(index, last)].type;
    const type = expandsVarargs && index >= last && declared.kind === "array" ? declared.element : declared;
    const isElement = LOOKS_FOR_ELEMENT.test(method.name) && type.kind === "class" && type.name === java.OBJECT.name;
    const value = toJava(body, emit(body, argument), {
      type: isElement ? ELEMENT : type,
      scope: method.typeParameters,
    });
    return isOverloaded || expandsVarargs || method.typeParameters.length > 0 ? value : loose(value);
  });
}

export function emitJavaArguments(body: Body, value: Expression<"javaCall">): Expr[] {
  return body.operands(argumentEmitters(body, value));
}

export function emitJavaCall(body: Body, value: Expression<"javaCall">): Expr {
  const { method, className, target } = value;
  const owner = java.classType(className);
  const receiver = target ? [() => emitReceiver(body, target, className)] : [];
  const operands = body.operands([...receiver, ...argumentEmitters(body, value)]);
  const type = erasedType({ type: method.result, scope: method.typeParameters });
  const isConstructor = method.name === "<init>";
  const invoked: Expr = isConstructor
    ? { kind: "new", type: owner, args: operands }
    : {
        kind: "call",
        ...(target ? { target: operands[0] } : { owner }),
        name: method.name,
        args: operands.slice(receiver.length),
        type,
      };
  const result = withCheckedExceptions(body, isConstructor ? invoked : asRaw(invoked, method.result), method);
  return isConstructor || result.type.kind === "nothing" ? result : fromJava(result, method.nullness, method.isBigInt);
}

/** Generated code sees Java's generic types raw, which javac is told with a cast. */
function asRaw(value: Expr, declared: TypeSignature): Expr {
  const isGeneric = declared.kind === "variable" || (declared.kind === "class" && declared.args.length > 0);
  return isGeneric ? cast(value, value.type) : value;
}

/** A checked exception is thrown on as it is, so that `instanceof` finds it. */
function withCheckedExceptions(body: Body, value: Expr, method: JavaMethod): Expr {
  if (method.exceptions.length === 0) return valueOfCall(body, value);
  const result = is(value.type, java.VOID) ? undefined : { name: body.freshName("result"), type: value.type };
  if (result) body.add({ kind: "local", ...result, value: zeroOf(result.type) });
  const thrown = { name: body.freshName("checked"), type: java.THROWABLE };
  const rethrow: Stmt = { kind: "throw", value: helper("Errors.raise", java.THROWABLE, nameOf(thrown)) };
  body.add({
    kind: "try",
    body: [run(result ? assignment(nameOf(result), value) : value)],
    handler: { name: thrown.name, body: [rethrow] },
  });
  return result ? nameOf(result) : UNDEFINED_VALUE;
}

function fieldPlace(body: Body, { field, className, target }: Expression<"javaField">): Expr {
  const type = erasedType({ type: field.type, scope: [] });
  if (!target) return { kind: "staticField", owner: java.classType(className), name: field.name, type };
  return { kind: "field", target: emitReceiver(body, target, className), name: field.name, type };
}

export function emitJavaField(body: Body, value: Expression<"javaField">): Expr {
  const { flags, nullness, isBigInt, type } = value.field;
  return fromJava(asRaw(fieldPlace(body, value), type), flags.has("enum") ? "notnull" : nullness, isBigInt);
}

export function assignJavaField(body: Body, target: Expression<"javaField">, value: Expression): Expr {
  const place = fieldPlace(body, target);
  const settled = place.kind === "field" ? { ...place, target: body.temporary(place.target, "target") } : place;
  const stored = body.temporary(emit(body, value));
  body.add(run(assignment(settled, toJava(body, stored, { type: target.field.type, scope: [] }))));
  return stored;
}

export function emitJavaLambda(outer: Body, { definition, className, method }: Expression<"javaLambda">): Expr {
  const body = lambdaBody(outer, definition);
  const signature = javaSignature(method);
  const emitted = emitFunction(
    body,
    definition,
    { ...signature, result: is(signature.result, java.VOID) ? java.VOID : java.OBJECT },
    {
      receive: (parameter, index) => fromJava(parameter, method.parameters[index].nullness),
      leave: (value) => returnToJava(body, value, method),
    },
  );
  const type = java.classType(className);
  return cast(
    { kind: "lambda", parameters: emitted.parameters.map(({ name }) => name), body: asEntryPoint(emitted.body), type },
    type,
  );
}
