import { ts } from "ts-morph";
import { constantOf, libraryCall, literal, withoutCast } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import type { Span } from "../ir/program.ts";
import { elementType, propertyType } from "../ir/type-queries.ts";
import * as ir from "../ir/types.ts";
import { lowerSubject, type Chain } from "./chains.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerJavaField } from "./java/calls.ts";
import { checkMethodValue } from "./method-values.ts";
import { lowerName, narrow, staticMember } from "./names.ts";
import { isAmbient, keyOf, spanOf, unwrap } from "./syntax.ts";
import { asOwnerOfMember } from "./collection-subclasses.ts";
import { lowerConstructorOf } from "./class-values.ts";
import { reflectedName } from "./function-identity.ts";
import { keyOfSymbol } from "./symbol-keys.ts";
import { lowerComparedPrototype } from "./prototypes.ts";
import { lowerLibraryValue, lowerLibraryElement } from "./library-values.ts";
import { libraryHolder } from "./library.ts";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

const PROTOTYPE_NAMES = new Set(["prototype", "__proto__", "constructor"]);

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function lowerAccess(cx: Context, node: Access, chain?: Chain): Expression {
  const symbol = staticMember(cx, node);
  if (symbol) return lowerName(cx, node, symbol);
  if (ts.isPropertyAccessExpression(node)) {
    const prototype = lowerComparedPrototype(cx, node);
    if (prototype) return prototype;
    const holder = libraryHolder(cx, node.expression);
    if (holder) return lowerLibraryValue(cx, node, holder, node.name.text);
    const className = lowerClassName(cx, node, chain);
    if (className) return className;
    if (cx.java.isMember(cx.resolve(node.name))) return lowerJavaField(cx, node, chain);
    checkMethodValue(cx, node);
  } else if (libraryHolder(cx, node.expression)) return lowerLibraryElement(cx, node);
  if (isConstructorRead(cx, node)) return lowerConstructorOf(cx, lowerSubject(cx, node, chain), node);
  const declared = lowerDeclaredAccess(cx, node, lowerSubject(cx, node, chain));
  const narrowed = narrow(cx, declared, node);
  const mayBeMissing =
    declared.kind === "index" || (ir.admits(declared.type, "undefined") && ir.isKind(declared.target.type, "record"));
  return mayBeMissing ? { ...narrowed, type: cx.families.orUndefined(narrowed.type) } : narrowed;
}

function isConstructorRead(cx: Context, node: Access): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "constructor") return false;
  const member = cx.resolve(node.name);
  return !member || cx.isLibrary(member);
}

/** `Class.name`, `x.constructor.name` and `new.target.name`, which need no class as a value. */
function lowerClassName(
  cx: Context,
  node: ts.PropertyAccessExpression,
  chain: Chain | undefined,
): Expression | undefined {
  const holder = unwrap(node.expression);
  const { receiver } = cx.scope;
  if (node.name.text !== "name") return undefined;
  const named = cx.declarations.classReference(holder);
  if (named?.kind === "class" && cx.isLibrary(cx.resolve(node.name)!))
    return literal(reflectedName(cx.declarations.nodeOf(named.definition)));
  let object: Expression;
  if (ts.isPropertyAccessExpression(holder) && holder.name.text === "constructor")
    object = lowerSubject(cx, holder, chain);
  else if (ts.isMetaProperty(holder) && receiver?.kind === "instance") {
    object = { kind: "this", definition: receiver.definition, type: receiver.definition.instanceType };
  } else return undefined;
  return libraryCall("Constructors", "nameOf", [object], ir.STRING, spanOf(node));
}

/** The name of the property, or the expression for it when that is only known at run time. */
export function lowerKey(cx: Context, node: Access, target: Expression): string | Expression {
  if (ts.isPropertyAccessExpression(node)) {
    return ts.isPrivateIdentifier(node.name) ? keyOf(cx.resolve(node.name)!) : node.name.text;
  }
  const ofSymbol = keyOfSymbol(cx, node.argumentExpression);
  if (ofSymbol) return ofSymbol;
  const key = withoutCast(lowerExpression(cx, node.argumentExpression));
  const constant = constantOf(key)?.value;
  const isNamed = ir.presentMembers(target.type).every((member) => member.kind === "object");
  if (constant === undefined || (!isNamed && (typeof constant === "number" || /^\d+$/.test(String(constant)))))
    return key;
  return String(constant);
}

/** The access with the type that the member is declared with, whatever it has been narrowed to. */
export function lowerDeclaredAccess(cx: Context, node: Access, subject: Expression): Expression<"get" | "index"> {
  const target = asOwnerOfMember(cx, node, subject);
  const key = lowerKey(cx, node, target);
  if (typeof key !== "string") {
    const position = key.kind === "literal" && typeof key.value === "number" ? key.value : undefined;
    const isIndexable = ir
      .presentMembers(target.type)
      .every(
        (member) =>
          ir.isArray(member) || (member.kind === "record" && member.properties.size === 0) || member.kind === "unknown",
      );
    return {
      kind: "index",
      target,
      key,
      type: isIndexable ? elementType(cx.families, target.type, position) : cx.types.at(node),
    };
  }
  const declared = propertyType(cx.families, target.type, key);
  if (isAddedToArray(cx, node, target)) {
    cx.flows.forge(cx.types.at(node));
    return { kind: "index", target, key: literal(key), type: cx.types.at(node) };
  }
  // The flows of function types leave out their properties.
  if (ir.isKind(target.type, "function") && !isStaticMember(cx, node)) cx.flows.forge(cx.types.at(node));
  const isOwn = declared && (!ir.isKind(target.type, "unknown") || key !== "constructor");
  if (PROTOTYPE_NAMES.has(key) && !isOwn) cx.refuse("prototypeAccess", node, key);
  return readProperty(
    target,
    key,
    declared ?? cx.types.at(node),
    spanOf(ts.isPropertyAccessExpression(node) ? node.name : node),
  );
}

export function readProperty(target: Expression, name: string, type: ir.Type, span: Span): Expression<"get"> {
  return { kind: "get", target: receiverFor(target, name), name, type, span };
}

/** Notes the use of a member that the variants of a union share, so that its interface declares it. */
export function receiverFor(target: Expression, name: string): Expression {
  const familyOf = (type: ir.Type): ir.UnionFamily | undefined =>
    type.kind === "erased" ? familyOf(type.constraint) : type.kind === "union" ? type.family : undefined;
  const narrowed = familyOf(target.type);
  if (!narrowed) return target;
  // A partly narrowed variable would otherwise need an interface of its own.
  const whole = target.kind === "variable" ? target.variable.type : target.type;
  const wholeFamily = familyOf(whole);
  const isShared = ir.presentMembers(whole).every((member) => ir.propertiesOf(member)?.has(name));
  (wholeFamily && isShared ? wholeFamily : narrowed).usedNames.add(name);
  return wholeFamily && isShared ? { ...target, type: whole } : target;
}

function isStaticMember(cx: Context, node: Access): boolean {
  const declaration = ts.isPropertyAccessExpression(node) ? cx.resolve(node.name)?.valueDeclaration : undefined;
  return declaration !== undefined && (ts.isClassElement(declaration) || isAmbient(declaration));
}

/** A property of a type such as `number[] & { total: number }`. */
function isAddedToArray(cx: Context, node: Access, target: Expression): boolean {
  const isArray = ir.isArray(ir.soleType(target.type) ?? ir.UNKNOWN);
  const declaration =
    isArray && ts.isPropertyAccessExpression(node) ? cx.resolve(node.name)?.valueDeclaration : undefined;
  return declaration !== undefined && !isAmbient(declaration);
}
