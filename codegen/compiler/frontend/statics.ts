import { ts } from "ts-morph";
import { evaluate, libraryCall, literal } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { type ClassDef } from "../ir/program.ts";
import { UNDEFINED, type Type } from "../ir/types.ts";
import { hasClassObject, lowerClassValue, needClassObject } from "./class-values.ts";
import { memberKey } from "./classes.ts";
import type { Context } from "./context.ts";
import { lowerExpression, lowerInto } from "./expressions.ts";
import { lowerClosure } from "./functions.ts";
import { declareVariable } from "./patterns.ts";
import { located, lowerBody } from "./statements.ts";
import { hasModifier, spanOf } from "./syntax.ts";

export function isStatic(member: ts.ClassElement): boolean {
  return ts.isClassStaticBlockDeclaration(member) || hasModifier(member, ts.ModifierFlags.Static);
}

/** Static members are variables, unless the program can reach them through the class's value. */
export function lowerStatics(cx: Context, node: ts.ClassLikeDeclaration, definition: ClassDef): Statement[] {
  const statics = node.members.filter(isStatic);
  const [functions, fields] = [statics.filter(ts.isFunctionLike), statics.filter((each) => !ts.isFunctionLike(each))];
  return [...functions, ...fields].flatMap((member) => {
    const isProperty = member.name && !ts.isPrivateIdentifier(member.name) && hasClassObject(cx, node);
    return located(isProperty ? defineProperty(cx, member, definition) : declareStatic(cx, member, definition), member);
  });
}

function inClass<T>(cx: Context, definition: ClassDef, lower: () => T): T {
  return cx.within(cx.scope.definition, { kind: "static", definition }, lower);
}

function declareStatic(cx: Context, node: ts.ClassElement, definition: ClassDef): Statement[] {
  if (ts.isClassStaticBlockDeclaration(node)) {
    return [{ kind: "block", body: inClass(cx, definition, () => lowerBody(cx, node.body, node.body.statements)) }];
  }
  if (!node.name || ts.isComputedPropertyName(node.name)) {
    needClassObject(cx, definition);
    cx.refuse("unsupportedSyntax", node, "A static member with a computed name");
    return [];
  }
  const symbol = cx.resolve(node.name)!;
  if (ts.isAccessor(node) || ts.isMethodDeclaration(node)) {
    if (!node.body) return [];
    const variable = ts.isAccessor(node) ? cx.declarations.accessorOf(node) : cx.declarations.variableOf(symbol);
    return [{ kind: "declare", variable, value: lowerClosure(cx, node, undefined, { kind: "static", definition }) }];
  }
  const { initializer } = node as ts.PropertyDeclaration;
  const out: Statement[] = [];
  const variable = cx.declarations.variableOf(symbol);
  if (!initializer) variable.type = cx.families.orUndefined(variable.type);
  const initialize =
    initializer && ((type: Type) => inClass(cx, definition, () => lowerExpression(cx, initializer, type)));
  declareVariable(cx, symbol, node, initialize, out);
  return out;
}

function defineProperty(cx: Context, node: ts.ClassElement, definition: ClassDef): Statement[] {
  const key = memberKey(cx, node.name!);
  if (key === undefined) cx.refuse("unsupportedSyntax", node, "A static member with this computed name");
  const define = (method: string, value: Expression): Statement[] => {
    const args = [lowerClassValue(cx, node.parent as ts.ClassLikeDeclaration), literal(key), value];
    return [evaluate(libraryCall("JsClass", method, args, UNDEFINED, spanOf(node)))];
  };
  if (ts.isAccessor(node) || ts.isMethodDeclaration(node)) {
    const method = ts.isGetAccessor(node) ? "defineGetter" : ts.isSetAccessor(node) ? "defineSetter" : "defineMethod";
    return node.body ? define(method, lowerClosure(cx, node, undefined, undefined, definition)) : [];
  }
  const { initializer, name } = node as ts.PropertyDeclaration;
  const value = initializer && inClass(cx, definition, () => lowerInto(cx, initializer, cx.types.at(name)));
  return define("defineField", value ?? literal(undefined));
}
