import { ts } from "ts-morph";
import { erase, mapMethodTypes, substitute } from "../../../model/hierarchy.ts";
import type { JavaMethod, TypeSignature } from "../../../model/java-class.ts";
import { libraryCall, literal, positional, sequence, store } from "../../ir/build.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { BOOLEAN, NULL, soleType, type Type } from "../../ir/types.ts";
import { resultOf } from "../calls.ts";
import { lowerSubject, type Chain } from "../chains.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "../expressions.ts";
import { syntheticFunction } from "../functions.ts";
import { spanOf } from "../syntax.ts";
import { chooseOverload, parameterType, type Overload } from "./overloads.ts";

interface Receiver {
  readonly className: string;
  readonly target: Expression | undefined;
}

/** The object and the class in which to look for a member that the typings declare. */
function lowerReceiver(
  cx: Context,
  node: ts.PropertyAccessExpression,
  chain: Chain | undefined,
  has: (className: string) => boolean,
): Receiver {
  const declaring = cx.java.ownerOf(cx.resolve(node.name))!;
  const reference = cx.declarations.classReference(node.expression);
  if (reference)
    return {
      className: reference.kind === "java" && has(reference.className) ? reference.className : declaring,
      target: undefined,
    };
  const target = lowerSubject(cx, node, chain);
  return { className: cx.java.classesOf(target.type).find(has) ?? declaring, target };
}

export function lowerJavaField(cx: Context, node: ts.PropertyAccessExpression, chain: Chain | undefined): Expression {
  const name = node.name.text;
  const { className, target } = lowerReceiver(cx, node, chain, (each) => cx.java.fieldOf(each, name) !== undefined);
  const field = cx.java.fieldOf(className, name);
  if (!field) return cx.refuse("javaMemberAsValue", node.name, name);
  return { kind: "javaField", field, className, target, type: cx.types.at(node), span: spanOf(node.name) };
}

export function lowerJavaCall(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.PropertyAccessExpression,
  chain: Chain | undefined,
): Expression {
  const named = (className: string): JavaMethod[] =>
    cx.java.methodsOf(className).filter((m) => m.name === callee.name.text);
  const receiver = lowerReceiver(cx, callee, chain, (className) => named(className).length > 0);
  const methods = named(receiver.className).filter((method) => receiver.target || method.flags.has("static"));
  return lowerInvocation(cx, node, callee.name, receiver, methods, resultOf(cx, node));
}

export function lowerJavaConstruction(
  cx: Context,
  className: string,
  node: ts.NewExpression | ts.CallExpression,
): Expression {
  const constructors = cx.java
    .methodsOf(className)
    .filter((method) => method.name === "<init>" && method.owner === className);
  return lowerInvocation(cx, node, node.expression, { className, target: undefined }, constructors, {
    kind: "java",
    className,
  });
}

function lowerInvocation(
  cx: Context,
  node: ts.CallExpression | ts.NewExpression,
  name: ts.Node,
  { className, target }: Receiver,
  methods: readonly JavaMethod[],
  type: Type,
): Expression {
  const nodes = node.arguments ?? ts.factory.createNodeArray<ts.Expression>();
  const values = nodes.map((each) => lowerExpression(cx, ts.isSpreadElement(each) ? each.expression : each));
  // A spread can only be the whole of the varargs, where it is the array itself.
  const spreadAt = nodes.findIndex(ts.isSpreadElement);
  const candidates =
    spreadAt < 0 ? methods : methods.filter((m) => m.flags.has("varargs") && m.parameters.length === spreadAt + 1);
  const chosen = chooseOverload(cx.java, candidates, values);
  if (!chosen || (spreadAt >= 0 && chosen.expandsVarargs)) {
    const stranger = values.findIndex(
      (value) => soleType(value.type)?.kind === "object" && cx.java.classesOf(value.type).length === 0,
    );
    return stranger < 0
      ? cx.refuse("noJavaOverload", name, name.getText())
      : cx.refuse("imitatedClass", nodes[stranger], "the Java parameter's type");
  }
  const method = withBoxesResolved(cx, chosen, values);
  const args = values.map((value, index) =>
    adapt(cx, value, erase(parameterType(chosen, index), chosen.method.typeParameters), nodes[index]),
  );
  const mayBeNull = method.nullness !== "notnull" && method.name !== "<init>" && method.result.kind !== "primitive";
  const { expandsVarargs } = chosen;
  return {
    kind: "javaCall",
    ...{ method, className, target, args, expandsVarargs, isOverloaded: methods.length > 1, span: spanOf(name) },
    type: mayBeNull && type.kind === "java" ? cx.families.union([type, NULL]) : type,
  };
}

/** In `set(key, PersistentDataType.INTEGER, 1)`, the second argument says that the third is an `Integer`. */
function withBoxesResolved(cx: Context, overload: Overload, values: readonly Expression[]): JavaMethod {
  const bindings = new Map<string, TypeSignature>();
  values.forEach((value, index) => {
    const [wanted, origin] = [parameterType(overload, index), cx.java.originOf(value)];
    if (wanted.kind !== "class" || origin?.kind !== "class" || wanted.name !== origin.name) return;
    wanted.args.forEach((variable, position) => {
      const actual = origin.args.at(position);
      const isBox =
        actual?.kind === "class" && /^java\/lang\/(Integer|Long|Float|Double|Short|Byte)$/.test(actual.name);
      if (variable.kind === "variable" && actual && (isBox || actual.kind === "array"))
        bindings.set(variable.name, actual);
    });
  });
  return mapMethodTypes(overload.method, (type) => (type.kind === "variable" ? substitute(type, bindings) : type));
}

/** A function becomes a lambda of the interface that Java wants, and a class becomes its `Class`. */
function adapt(cx: Context, value: Expression, wanted: TypeSignature, node: ts.Node): Expression {
  if (wanted.kind !== "class") return value;
  const className = wanted.name;
  const type: Type = { kind: "java", className };
  if (value.kind === "classValue")
    return { kind: "javaClass", reference: { kind: "class", definition: value.definition }, type };
  const own = soleType(value.type);
  const method = own?.kind === "function" ? cx.java.functionalMethod(className) : undefined;
  if (!method || own?.kind !== "function") return value;
  if (value.kind === "closure") return { kind: "javaLambda", definition: value.definition, className, method, type };
  const statements: Statement[] = [];
  const callee = store(value, "callback", statements);
  const definition = syntheticFunction(own, spanOf(node), (args, rest) => ({
    kind: "call",
    callee,
    args: [...positional(args), ...(rest ? [{ value: rest, spread: true }] : [])],
    type: own.result,
  }));
  return sequence(statements, { kind: "javaLambda", definition, className, method, type });
}

/** `hasClass(Class)` and `hasMember(Class, "name")` from "java:realmc", the guards for what only some servers have. */
export function lowerJavaIntrinsic(
  cx: Context,
  node: ts.CallExpression,
  callee: ts.Expression,
): Expression | undefined {
  const symbol =
    cx.project.java && (ts.isIdentifier(callee) || ts.isPropertyAccessExpression(callee))
      ? cx.resolve(callee)
      : undefined;
  const name = ["hasClass", "hasMember"].find((each) => cx.java.isHelper(symbol, each));
  if (!name) return undefined;
  const [holder, ...others] = node.arguments;
  const reference = cx.declarations.classReference(holder);
  const details = others.map((each) => lowerExpression(cx, each));
  if (reference?.kind !== "java" || details.some(({ kind }) => kind !== "literal")) {
    return cx.refuse("unsupportedSyntax", node, `A \`${name}\` whose arguments are not a Java class and literals`);
  }
  return libraryCall("Servers", name, [literal(reference.className), ...details], BOOLEAN, spanOf(node));
}
