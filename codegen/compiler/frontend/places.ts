import { ts } from "ts-morph";
import { assign, evaluate, libraryCall, read, reusable, sequence } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { NUMBER, presentMembers, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerJavaField } from "./java/calls.ts";
import { isAccess, lowerDeclaredAccess, type Access } from "./members.ts";
import { callStaticAccessor, lowerName, staticMember } from "./names.ts";
import { isAmbient, spanOf, unwrap } from "./syntax.ts";
import { rootOf, withSubclasses } from "../ir/program.ts";
import { needClassObjectIfExtended, needClassObject } from "./class-values.ts";
import { isStatic } from "./statics.ts";
import { libraryHolder } from "./library.ts";

/** Something that can be assigned to. */
export interface LoweredPlace {
  /** The declared type, which is what a stored value flows into. */
  readonly type: Type;
  readonly current: Expression;
  write(value: Expression): Expression;
}

/** With `setup`, the object and the key are evaluated into it, so that the place can be both read and written. */
export function lowerPlace(cx: Context, outer: ts.Expression, setup?: Statement[]): LoweredPlace {
  let node = unwrap(outer);
  while (ts.isAssertionExpression(node)) node = unwrap(node.expression);
  const symbol = isAccess(node) ? staticMember(cx, node) : cx.resolve(node);
  if (symbol && isAccess(node)) checkStaticWrite(cx, node, symbol);
  if (symbol && symbol.flags & ts.SymbolFlags.Accessor) return accessorPlace(cx, node, symbol);
  if (symbol?.valueDeclaration && !isAmbient(symbol.valueDeclaration)) {
    const variable = cx.declarations.variableOf(symbol);
    return { type: variable.type, current: read(variable), write: (value) => assign(read(variable), value) };
  }
  if (!isAccess(node)) return refused(cx.refuse("ambientValue", node, node.getText()));
  if (libraryHolder(cx, node.expression) === "process" && node.getText().endsWith(".exitCode"))
    return exitCodePlace(node);
  const member = ts.isPropertyAccessExpression(node) ? cx.resolve(node.name) : undefined;
  if (member) noteReplacedMethod(cx, node, member);
  if (cx.java.isMember(member)) {
    const field = lowerJavaField(cx, node as ts.PropertyAccessExpression, undefined);
    return field.kind === "javaField"
      ? { type: field.type, current: field, write: (value) => assign(field, value) }
      : refused(field);
  }
  const target = lowerExpression(cx, node.expression);
  let place = lowerDeclaredAccess(cx, node, setup ? reusable(target, "target", setup) : target);
  if (setup && place.kind === "index") place = { ...place, key: reusable(place.key, "key", setup) };
  const current = place.kind === "index" ? { ...place, type: cx.families.orUndefined(place.type) } : place;
  return { type: place.type, current, write: (value) => assign(place, recordEachVariant(cx, place, value)) };
}

/** A store through a union, or with a computed key, may land in any of the properties that it could name. */
function recordEachVariant(cx: Context, place: Expression<"get" | "index">, value: Expression): Expression {
  for (const member of presentMembers(place.target.type)) {
    if (member.kind !== "object") continue;
    const named = place.kind === "get" ? [member.properties.get(place.name)] : [...member.properties.values()];
    for (const property of named)
      if (property && presentMembers(value.type).some((type) => "args" in type))
        cx.flows.flow(value.type, property.type);
  }
  return value;
}

function exitCodePlace(node: ts.Node): LoweredPlace {
  const call = (name: string, ...args: Expression[]): Expression =>
    libraryCall("JsProcess", name, args, NUMBER, spanOf(node));
  return {
    type: NUMBER,
    current: call("exitCode"),
    write: (value) => sequence([evaluate(call("setExitCode", value))], call("exitCode")),
  };
}

function refused(value: Expression): LoweredPlace {
  return { type: value.type, current: value, write: (written) => written };
}

function accessorPlace(cx: Context, node: ts.Expression, symbol: ts.Symbol): LoweredPlace {
  const write = (value: Expression): Expression => {
    const statements: Statement[] = [];
    const stored = reusable(value, "value", statements);
    statements.push({ kind: "evaluate", value: callStaticAccessor(cx, node, symbol, [stored]) });
    return sequence(statements, stored);
  };
  return { type: cx.types.at(node), current: lowerName(cx, node, symbol), write };
}

/** Assigning to an inherited static gives the subclass a property of its own, which one Java field cannot model. */
function checkStaticWrite(cx: Context, node: Access, symbol: ts.Symbol): void {
  const owner = symbol.valueDeclaration?.parent;
  if (!owner || !ts.isClassLike(owner) || symbol.flags & ts.SymbolFlags.Accessor) return;
  const definition = cx.declarations.classOf(owner);
  const named = cx.declarations.classReference(node.expression);
  if (named?.kind !== "class") needClassObjectIfExtended(cx, definition, node);
  else if (named.definition !== definition) needClassObject(cx, definition, node);
}

/** A method can become a field only if it neither overrides nor is overridden. */
function noteReplacedMethod(
  cx: Context,
  node: Access,
  { valueDeclaration: method, name, declarations }: ts.Symbol,
): void {
  if (!method || !ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent) || isStatic(method)) return;
  const owner = isAmbient(method) ? undefined : cx.declarations.classOf(method.parent);
  cx.deferred.push(() => {
    const isAlone =
      owner &&
      !rootOf(owner).base &&
      withSubclasses(rootOf(owner)).every((each) => each === owner || !each.members.has(name));
    if (isAlone && method.body && declarations?.length === 1) cx.needs.add("replaceable", method);
    else cx.refuse("methodAssignment", node, name);
  });
}
