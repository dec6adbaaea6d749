import { ts } from "ts-morph";
import { libraryCall, literal, positional } from "../ir/build.ts";
import type { Expression, RecordEntry } from "../ir/nodes.ts";
import * as ir from "../ir/types.ts";
import { emptyContainerType, lowerArguments, resultOf } from "./calls.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { syntheticFunction } from "./functions.ts";
import { isErrorClass, runtimeClassOfGlobal } from "./library-names.ts";
import { spanOf, unwrap } from "./syntax.ts";
import { isOnlyCalledBack } from "./function-identity.ts";
import { lowerPrototypeIdiom, restoresOwnPrototype } from "./prototypes.ts";

const CONSTANTS = new Map<string, number | string>([
  ["NaN", NaN],
  ["Infinity", Infinity],

  ["Number.NaN", NaN],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NEGATIVE_INFINITY", -Infinity],
]);

const CALLED_WITHOUT_NEW = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "Array", "Object"]);

/** These give a record, whatever shape their type promises. */
const MAKES_RECORDS = new Set(["structuredClone", "Object.assign"]);

/** The name of the global, such as `Math`, that `node` is. */
export function libraryHolder(cx: Context, node: ts.Expression): string | undefined {
  const name = unwrap(node);
  const symbol = ts.isIdentifier(name) ? cx.resolve(name) : undefined;
  return symbol && cx.isLibrary(symbol) && !CONSTANTS.has(symbol.name) ? symbol.name : undefined;
}

/** The runtime class and method that a call to a global, or to a member of one, goes to. */
function targetOf(holder: string | undefined, name: string): [owner: string, name: string] {
  if (holder) return [runtimeClassOfGlobal(holder), name];
  if (isErrorClass(name)) return [runtimeClassOfGlobal(name), "<init>"];
  return /^[A-Z]/.test(name) ? [runtimeClassOfGlobal(name), "call"] : ["Globals", name];
}

/** A global or a member of one that is read, not called. A function is wrapped in a closure. */
export function lowerLibraryValue(
  cx: Context,
  node: ts.Expression,
  holder: string | undefined,
  name: string,
): Expression {
  const path = holder ? `${holder}.${name}` : name;
  const constant = CONSTANTS.get(path);
  if (constant !== undefined) return literal(constant);
  if (name === "prototype") return cx.refuse("prototypeAccess", node, path);
  return libraryValue(cx, node, holder, name, cx.types.at(node));
}

function libraryValue(cx: Context, node: ts.Node, holder: string | undefined, name: string, type: ir.Type): Expression {
  const span = spanOf(node);
  const [owner, called] = targetOf(holder, name);
  if (type.kind !== "function") {
    return holder
      ? { kind: "library", owner, name, args: undefined, type, span }
      : cx.refuse("unsupportedLibrary", node, name);
  }
  const member = called === "call" && !CALLED_WITHOUT_NEW.has(name) ? "<init>" : called;
  const isClass = !holder && /^[A-Z]/.test(name);
  const signature =
    member === "<init>"
      ? { ...type, parameters: type.parameters.slice(0, 1).map(() => ir.UNKNOWN), rest: undefined }
      : type;
  const forward = (args: Expression[], rest?: Expression): Expression => {
    const all = [...positional(args), ...(rest ? [{ value: rest, spread: true }] : [])];
    return { kind: "library", owner, name: member, args: all, type: type.result, span };
  };
  const isTransient = isOnlyCalledBack(cx, node);
  const closure: Expression = {
    kind: "closure",
    definition: { ...syntheticFunction(signature, span, forward, name), isTransient },
    type,
  };
  if (isTransient) return closure;
  return isClass
    ? libraryCall("Constructors", "global", [literal(name), closure], type, span)
    : libraryCall("Constructors", "function", [literal(`${holder}.${name}`), closure], type, span);
}

/** A member of a global such as `Math`, taken by destructuring or by a key that is one of a few. */
export function lowerLibraryMember(cx: Context, node: ts.Node, holder: ts.Expression, name: string): Expression {
  const member = cx.checker.getTypeAtLocation(holder).getProperty(name);
  if (!member) return literal(undefined);
  return libraryValue(cx, node, libraryHolder(cx, holder), name, cx.types.ofSymbol(member));
}

/** `Math[name]`. */
export function lowerLibraryElement(cx: Context, node: ts.ElementAccessExpression): Expression {
  const keyType = cx.checker.getTypeAtLocation(node.argumentExpression);
  const names = keyType.isUnion() ? keyType.types : [keyType];
  if (!names.every((each) => each.isStringLiteral())) return cx.refuse("unsupportedLibrary", node, node.getText());
  const entries = names.map(({ value: name }): RecordEntry => ({
    kind: "value",
    key: literal(name),
    value: lowerLibraryMember(cx, node, node.expression, name),
  }));
  const target: Expression = { kind: "record", entries, type: ir.ANY_RECORD };
  return { kind: "index", target, key: lowerExpression(cx, node.argumentExpression), type: cx.types.at(node) };
}

export function lowerLibraryCall(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.Expression,
  expected: ir.Type | undefined,
): Expression | undefined {
  const isMember = ts.isPropertyAccessExpression(callee);
  const holder = libraryHolder(cx, isMember ? callee.expression : callee);
  if (!holder) return isMember ? lowerPrototypeIdiom(cx, node, callee) : undefined;
  const path = isMember ? `${holder}.${callee.name.text}` : holder;
  if (path === "Object.getPrototypeOf") cx.needs.add("constructors");
  if (path === "Reflect.apply") cx.needs.add("receivers");
  if (path === "Error.captureStackTrace") return literal(undefined);
  if (path === "Object.setPrototypeOf" && restoresOwnPrototype(cx, node)) return literal(undefined);
  const [owner, name] = isMember ? targetOf(holder, callee.name.text) : targetOf(undefined, holder);
  const args = lowerArguments(cx, node);
  const own = resultOf(cx, node);
  const type = path === "Array" ? emptyContainerType(own, args, expected) : own;
  if (MAKES_RECORDS.has(path))
    recordCopy(
      cx,
      node,
      path,
      args.map((argument) => argument.value),
      type,
    );
  // The result is the argument itself, which may have been built as another shape than the checker's.
  if (path === "Object.freeze" && args.length === 1) cx.flows.flow(args[0].value.type, type);
  return { kind: "library", owner, name, args, type, span: spanOf(callee) };
}

function recordCopy(cx: Context, node: ts.Node, path: string, values: readonly Expression[], result: ir.Type): void {
  const sources = path === "Object.assign" ? values.slice(1) : [];
  for (const source of sources) {
    cx.copies.push(source.type);
    for (const from of ir.presentMembers(source.type)) {
      for (const to of ir.presentMembers(values[0].type)) cx.flows.flowProperties(from, to);
    }
  }
  const isResultUnused = ts.isExpressionStatement(node.parent);
  if (!isResultUnused) cx.flows.forge(result);
}
