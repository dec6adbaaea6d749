import { ancestry, bind, substitute, substituteMethod } from "../../model/hierarchy.ts";
import type { JavaMethod, TypeSignature } from "../../model/java-class.ts";
import type { Argument, Expression } from "../ir/nodes.ts";
import type { Expr } from "../java/ast.ts";
import { binary, call, constant, helper, UNDEFINED_VALUE, withoutUpcast } from "../java/build.ts";
import { isKeyword } from "../java/names.ts";
import * as java from "../java/types.ts";
import { is, type ClassType, type JavaType } from "../java/types.ts";
import { emitJavaMath } from "./arithmetic.ts";
import { expandTuples } from "./arguments.ts";
import type { Body } from "./body.ts";
import { codeBehind } from "./characters.ts";
import { convert, toObject, valueOfCall } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { emit } from "./expressions.ts";
import { emitArray } from "./literals.ts";
import { bufferBehind } from "./text-buffers.ts";

/** The methods of a primitive are static methods of these, with the receiver first. */
const OWNER_OF_PRIMITIVE: readonly (readonly [JavaType, string])[] = [
  [java.STRING, "Strings"],
  [java.DOUBLE, "Numbers"],
  [java.INT, "Numbers"],
  [java.LONG, "Numbers"],
  [java.BIG_INTEGER, "BigInts"],
  [java.BOOLEAN, "Booleans"],
];

/** An argument that has been emitted. `checked` is the Java type of its checked type, where that says more. */
export type Operand = Expr & { readonly checked?: JavaType; readonly isSpread?: boolean };

export interface LibraryCall {
  readonly receiver?: Expr;
  /** The class to look in. */
  readonly library: JavaType;
  readonly name: string;
  readonly args: readonly Operand[];
  /** What the checker says of the result, from which type arguments are taken. */
  readonly expected: JavaType;
}

/** The runtime class that implements the members of a value of this type. */
export function libraryOwnerOf(type: JavaType): ClassType | undefined {
  const primitiveOwner = OWNER_OF_PRIMITIVE.find(([primitive]) => is(type, primitive));
  if (primitiveOwner) return java.runtimeType(primitiveOwner[1]);
  const isRuntime = type.kind === "class" && type.name.startsWith(`${java.RUNTIME_PACKAGE}/`);
  return isRuntime && !is(type, java.JS_OBJECT) && !is(type, java.runtimeType("JsRecord")) ? type : undefined;
}

/** Emits the arguments after `receiver`. Everything from the first spread on becomes one array. */
export function emitOperands(body: Body, receiver: (() => Expr) | undefined, given: readonly Argument[]): Operand[] {
  const args = expandTuples(body, given);
  const spreadAt = args.findIndex((argument) => argument.spread);
  const single = spreadAt < 0 ? args : args.slice(0, spreadAt);
  const values = body.operands([
    ...(receiver ? [receiver] : []),
    ...single.map(
      ({ value }) =>
        () =>
          emit(body, value),
    ),
    ...(spreadAt < 0 ? [] : [() => emitArray(body, args.slice(spreadAt), java.OBJECT)]),
  ]);
  return values.map((value, position) => {
    const index = receiver ? position - 1 : position;
    if (index === single.length) return { ...value, isSpread: true };
    return index >= 0 && is(value.type, java.OBJECT)
      ? { ...value, checked: body.em.types.stored(single[index].value.type) }
      : value;
  });
}

export function emitLibraryCall(body: Body, value: Expression<"library">): Expr {
  const { owner, name, args, span } = value;
  const library = java.runtimeType(owner);
  const expected = body.em.types.stored(value.type);
  const found = args
    ? (emitJavaMath(body, value) ??
      callLibrary(body, { library, name, args: emitOperands(body, undefined, args), expected }))
    : libraryField(body, undefined, library, name);
  if (found) return valueOfCall(body, found);
  body.em.reporter.report("unsupportedLibrary", span, span.source.text.slice(span.start, span.end));
  return UNDEFINED_VALUE;
}

export function libraryField(
  body: Body,
  receiver: Expr | undefined,
  library: JavaType,
  name: string,
): Expr | undefined {
  const owner = libraryOwnerOf(library)!;
  const fields = ancestry(body.em.analyses.model, owner.name).flatMap((each) => each.fields);
  const field = fields.find((each) => each.name === name && each.flags.has("static") === !receiver);
  if (!field) return undefined;
  const type = java.fromSignature(field.type);
  return receiver ? { kind: "field", target: receiver, name, type } : { kind: "staticField", owner, name, type };
}

/** Calls the overload that fits the arguments best. Gives nothing if there is none. */
export function callLibrary(body: Body, request: LibraryCall): Expr | undefined {
  const { receiver, library, expected } = request;
  const direct = receiver && is(library, java.STRING) && callStringDirectly(receiver, request);
  if (direct) return direct;
  const owner = libraryOwnerOf(library)!;
  const isPrimitive = !is(owner, library);
  const name = isKeyword(request.name) ? `${request.name}_` : request.name;
  const args: readonly Operand[] = isPrimitive && receiver ? [receiver, ...request.args] : request.args;
  const isStatic = !receiver || isPrimitive;
  const methods = methodsOf(body.em, owner.name, name).filter(
    (method) => name === "<init>" || method.flags.has("static") === isStatic,
  );
  const ownParameters = body.em.analyses.model.find(owner.name)?.typeParameters ?? [];
  const holder = name === "<init>" ? (is(expected, owner) ? expected : owner) : library;
  const classVariable = (variable: string): JavaType =>
    java.argumentOf(
      holder,
      ownParameters.findIndex((each) => each.name === variable),
    );

  const chosen = methods
    .flatMap((method) => formsOf(method, args, classVariable))
    .map((form) => ({
      ...form,
      cost: form.types.reduce((sum, type, index) => sum + costOf(body, args[index], type), form.penalty),
    }))
    .reduce<(Form & { cost: number }) | undefined>(
      (best, form) => (form.cost < (best?.cost ?? Infinity) ? form : best),
      undefined,
    );
  if (!chosen) return undefined;
  const { method } = chosen;
  // An upcast is written only where javac could otherwise choose another overload.
  const isContested = (index: number, type: JavaType): boolean =>
    methods.length > 1 &&
    methods.some(({ parameters, flags }) => {
      if (flags.has("varargs") || parameters.length !== args.length) return flags.has("varargs");
      const other = java.fromSignature(parameters[index].type, classVariable);
      return !is(other, java.OBJECT) && !is(other, chosen.types[index]) && body.em.types.isSubtype(type, other);
    });
  const each = args.map((value, index) =>
    value.isSpread ? value : pass(body, value, chosen.types[index], (type) => isContested(index, type)),
  );
  const passed = args.at(-1)?.isSpread ? withSpread(each, method.parameters.length - 1, chosen.types.at(-1)!) : each;
  if (name === "<init>") {
    return {
      kind: "new",
      args: passed,
      type: java.classType(owner.name, ...ownParameters.map((own) => classVariable(own.name))),
    };
  }
  const typeArgs = method.typeParameters.map((parameter) =>
    java.boxed(inferred(method.result, expected, parameter.name) ?? java.OBJECT),
  );
  const type = java.fromSignature(
    method.result,
    (variable) => typeArgs[method.typeParameters.findIndex((own) => own.name === variable)] ?? classVariable(variable),
  );
  return {
    kind: "call",
    ...(isStatic ? { owner: java.classType(owner.name) } : { target: receiver }),
    name,
    args: passed,
    typeArgs,
    type,
  };
}

/** The members of a string that can do without a string that would have to be made for them. */
function callStringDirectly(receiver: Expr, { name, args }: LibraryCall): Expr | undefined {
  if (name === "length") return call(bufferBehind(receiver) ?? receiver, "length", [], java.INT);
  const own = name === "charCodeAt" && args.length === 1 && args[0].kind === "literal" && args[0].value === 0;
  const ownCode = own && receiver.kind === "call" && codeBehind(receiver);
  if (ownCode) return helper("Characters.firstUnit", java.DOUBLE, ownCode);
  const isSearch = (name === "includes" || name === "indexOf") && args.length === 1 && args[0].kind === "call";
  const code = isSearch && codeBehind(args[0]);
  if (!code) return undefined;
  const position = helper("Characters.indexOf", java.INT, receiver, code);
  return name === "indexOf" ? position : binary(position, ">=", constant(0));
}

interface Form {
  readonly method: JavaMethod;
  readonly types: readonly JavaType[];
  readonly penalty: number;
}

function formsOf(method: JavaMethod, args: readonly Operand[], resolve: (variable: string) => JavaType): Form[] {
  const types = method.parameters.map(({ type }) => java.fromSignature(type, resolve));
  const last = types.at(-1);
  const hasSpread = args.at(-1)?.isSpread === true;
  if (!method.flags.has("varargs") || last?.kind !== "array") {
    return types.length === args.length && !hasSpread ? [{ method, types, penalty: 0 }] : [];
  }
  if (args.length - Number(hasSpread) < types.length - 1) return [];
  const spreadOut = args.map((_, index) => (index < types.length - 1 ? types[index] : last.element));
  return [{ method, types: spreadOut, penalty: 4 }];
}

function costOf(body: Body, value: Operand, wanted: JavaType): number {
  if (value.isSpread) return 0;
  const own = value.checked ?? value.type;
  if (java.isInteger(wanted))
    return java.isInteger(own) && is(java.widest(own, wanted), wanted) ? Number(!is(own, wanted)) : Infinity;
  if (is(wanted, java.OBJECT)) return is(own, wanted) ? 0 : 3;
  // A parameter of a known type cannot tell `null` from `undefined`, nor take a value that is not what was claimed.
  const doubt = value.checked || java.holdsNull(own) ? 3.5 : 0;
  if (java.isNumeric(own) && is(wanted, java.DOUBLE)) return doubt + (is(own, wanted) ? 0 : 2);
  if (body.em.types.isSubtype(own, wanted)) return doubt;
  if (own.kind === "nothing") return 8;
  return is(java.boxed(own), java.boxed(wanted))
    ? 2.5 + doubt
    : is(own, java.OBJECT) || java.holdsNull(own) || is(wanted, java.DOUBLE)
      ? 10
      : 1000;
}

/** Packs the arguments from `start` on, the last of which is an array to spread, as the varargs array. */
function withSpread(args: readonly Expr[], start: number, element: JavaType): Expr[] {
  const leading = args.slice(start, -1).map(toObject);
  const spread = args.at(-1)!;
  const all =
    leading.length === 0
      ? spread
      : call(helper("JsArray.of", spread.type, ...leading), "appendAll", [spread], spread.type);
  const type: JavaType = { kind: "array", element };
  const isNumbers = is(element, java.DOUBLE);
  const packed = isNumbers
    ? helper("Intrinsics.numbers", type, all)
    : is(element, java.OBJECT)
      ? call(all, "toArray", [], type)
      : helper("Interop.toArray", type, all, { kind: "classLiteral", of: type, type: java.OBJECT });
  return [...args.slice(0, start), packed];
}

function pass(body: Body, value: Operand, type: JavaType, isContested: (own: JavaType) => boolean): Expr {
  const isCoerced = is(type, java.DOUBLE) && !java.isNumeric(value.type) && value.type.kind !== "nothing";
  const converted = isCoerced ? helper("Intrinsics.argument", type, toObject(value)) : convert(body, value, type);
  const bare = withoutUpcast(converted);
  return isContested(bare.type) ? converted : bare;
}

function inferred(result: TypeSignature, expected: JavaType, variable: string): JavaType | undefined {
  if (result.kind !== "class" || expected.kind !== "class" || result.name !== expected.name) return undefined;
  const index = result.args.findIndex((arg) => arg.kind === "variable" && arg.name === variable);
  return expected.args[index];
}

/** The methods of one name that a runtime class has, in terms of its own type parameters. */
export function methodsOf(em: Emitter, className: string, name: string): JavaMethod[] {
  return em.once(className, name, () => {
    const found: JavaMethod[] = [];
    const visit = (owner: string, args: readonly TypeSignature[] | undefined): void => {
      const javaClass = owner.startsWith(java.RUNTIME_PACKAGE) ? em.analyses.model.find(owner) : undefined;
      if (!javaClass) return;
      const bindings = args ? bind(javaClass.typeParameters, args) : new Map<string, TypeSignature>();
      const isUsable = ({ flags }: JavaMethod): boolean => !flags.has("bridge") && !flags.has("protected");
      found.push(
        ...javaClass.methods.filter((m) => m.name === name && isUsable(m)).map((m) => substituteMethod(m, bindings)),
      );
      const { superclass } = javaClass;
      if (superclass?.kind === "class" && name !== "<init>")
        visit(
          superclass.name,
          superclass.args.map((arg) => substitute(arg, bindings)),
        );
    };
    visit(className, undefined);
    return found;
  });
}
