import { ts } from "ts-morph";
import { libraryCall, positional } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import { BOOLEAN, isArray, soleType, STRING, UNKNOWN } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression, lowerInto } from "./expressions.ts";
import { spanOf } from "./syntax.ts";

// Compiled classes have no prototypes. These are the idioms that mention one without needing it.

const ON_ANY_OBJECT = new Map<string, [owner: string, name: string]>([
  ["hasOwnProperty", ["ObjectStatics", "hasOwn"]],
  ["propertyIsEnumerable", ["ObjectStatics", "isEnumerable"]],
  ["toString", ["Constructors", "tagOf"]],
]);

/** `Object.prototype.hasOwnProperty.call(…)`, `Array.prototype.push.apply(…)` and their like. */
export function lowerPrototypeIdiom(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.PropertyAccessExpression,
): Expression | undefined {
  const how = callee.name.text;
  if (how !== "call" && how !== "apply") return undefined;
  const text = callee.expression.getText();
  const ofObject = how === "call" ? /^(?:Object(?:\.prototype)?|\(?\{\}\)?)\.(\w+)$/.exec(text)?.[1] : undefined;
  const idiom = ofObject && ON_ANY_OBJECT.get(ofObject);
  if (idiom) {
    const args = node.arguments.map((argument) => lowerInto(cx, argument, UNKNOWN));
    return libraryCall(...idiom, args, ofObject === "toString" ? STRING : BOOLEAN, spanOf(callee));
  }
  const name = /^(?:Array\.prototype|\[\])\.(\w+)$/.exec(text)?.[1];
  if (!name || node.arguments.length === 0 || node.arguments.some(ts.isSpreadElement)) return undefined;
  const [target, ...others] = node.arguments.map((argument) => lowerExpression(cx, argument));
  const array = soleType(target.type);
  if (!array || !isArray(array)) return undefined;
  // Which arguments end up in the array depends on the method, so its elements may be of any class.
  cx.flows.forge(array);
  const args = how === "apply" ? others.slice(0, 1).map((value) => ({ value, spread: true })) : positional(others);
  return { kind: "callMethod", target, name, args, type: cx.types.at(node), span: spanOf(callee) };
}

/** `Class.prototype`, where it is only compared. */
export function lowerComparedPrototype(cx: Context, node: ts.PropertyAccessExpression): Expression | undefined {
  const { parent } = node;
  const isCompared = ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText());
  if (node.name.text !== "prototype" || !isCompared || !cx.declarations.classReference(node.expression))
    return undefined;
  return libraryCall("Prototype", "ofClass", [lowerExpression(cx, node.expression)], UNKNOWN, spanOf(node));
}

/** `Object.setPrototypeOf(this, Own.prototype)`, which error classes once needed and which changes nothing today. */
export function restoresOwnPrototype(cx: Context, node: ts.CallExpression): boolean {
  const { receiver } = cx.scope;
  const [object, prototype] = node.arguments.map((argument) => argument.getText());
  if (receiver?.kind !== "instance" || object !== "this") return false;
  return prototype === "new.target.prototype" || prototype === `${receiver.definition.name}.prototype`;
}
