import { ts } from "ts-morph";
import type { Expression, RecordEntry } from "../ir/nodes.ts";
import * as ir from "../ir/types.ts";
import type { Context } from "./context.ts";
import { literal, libraryCall, positional } from "../ir/build.ts";
import { lowerExpression } from "./expressions.ts";
import { isOnlyCalledBack } from "./function-identity.ts";
import { syntheticFunction } from "./functions.ts";
import { runtimeClassOfInterface } from "./library-names.ts";
import { CONSTANTS, targetOf, libraryHolder } from "./library.ts";
import { spanOf } from "./syntax.ts";

const CALLED_WITHOUT_NEW = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "Array", "Object"]);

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
  if (path === "process.exitCode") return libraryCall("JsProcess", name, [], cx.types.at(node), spanOf(node));
  if (name === "prototype") return cx.refuse("prototypeAccess", node, path);
  return libraryValue(cx, node, holder, name, cx.checker.getTypeAtLocation(node));
}

function libraryValue(
  cx: Context,
  node: ts.Node,
  holder: string | undefined,
  name: string,
  declared: ts.Type,
): Expression {
  const type = cx.types.of(declared);
  const span = spanOf(node);
  const [owner, member] = targetOf(holder, name);
  if (type.kind !== "function") {
    return holder
      ? { kind: "library", owner, name, args: undefined, type, span }
      : cx.refuse("unsupportedLibrary", node, name);
  }

  const isClass = !holder && /^[A-Z]/.test(name);
  if (isClass && !CALLED_WITHOUT_NEW.has(name)) {
    if (!runtimeClassOfInterface(name)) return cx.refuse("unsupportedLibrary", node, name);
    return libraryCall("Constructors", "global", [literal(name)], type, span);
  }
  const forms = declared.getCallSignatures();
  const count = Math.max(...forms.map(({ parameters }) => parameters.filter((each) => each.name !== "thisArg").length));
  const signature =
    forms.length <= 1 || type.rest
      ? type
      : { kind: type.kind, parameters: Array<ir.Type>(count).fill(ir.UNKNOWN), rest: undefined, result: ir.UNKNOWN };
  const forward = (args: Expression[], rest?: Expression): Expression => {
    const all = [...positional(args), ...(rest ? [{ value: rest, spread: true }] : [])];
    return { kind: "library", owner, name: member, args: all, type: signature.result, span };
  };
  const reflected = { name, length: signature.parameters.length, isOfLibrary: true };
  const isTransient = isOnlyCalledBack(cx, node);
  const closure: Expression = {
    kind: "closure",
    definition: { ...syntheticFunction(signature, span, forward), reflected, isTransient },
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
  return libraryValue(cx, node, libraryHolder(cx, holder), name, cx.checker.getTypeOfSymbol(member));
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
