import { ts } from "ts-morph";
import { erase, mapMethodTypes, substitute } from "../../../model/hierarchy.ts";
import type { JavaMethod, TypeSignature } from "../../../model/java-class.ts";
import { libraryCall, literal, positional, sequence, store } from "../../ir/build.ts";
import type { Argument, Expression, Statement } from "../../ir/nodes.ts";
import type { Span } from "../../ir/program.ts";
import { elementType } from "../../ir/type-queries.ts";
import { arrayOf, BOOLEAN, NULL, soleType, type Type } from "../../ir/types.ts";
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
  const isOwnClass = /^(this|super)$/.test(node.expression.getText()) && cx.scope.receiver?.kind === "static";
  if (reference || isOwnClass)
    return {
      className: reference?.kind === "java" && has(reference.className) ? reference.className : declaring,
      target: undefined,
    };
  const target = lowerSubject(cx, node, chain);
  return { className: cx.java.classesOf(target.type).find(has) ?? declaring, target };
}

export function lowerJavaField(cx: Context, node: ts.PropertyAccessExpression, chain: Chain | undefined): Expression {
  const name = node.name.text;
  const { className, target } = lowerReceiver(cx, node, chain, (each) => cx.java.fieldOf(each, name) !== undefined);
  const [field, type, span] = [cx.java.fieldOf(className, name), cx.types.at(node), spanOf(node.name)];
  if (field) return { kind: "javaField", field, className, target, type, span };
  const [method, ...others] = cx.java.methodsOf(className).filter((each) => each.name === name);
  if (target || others.length > 0 || type.kind !== "function" || type.rest)
    return cx.refuse("javaMemberAsValue", node.name, name);
  // A static method with one form, as in `ids.map(UUID.fromString)`.
  const site = { className, target, isOverloaded: false, span };
  const definition = syntheticFunction(type, span, (args) =>
    invocation(cx, site, { method, expandsVarargs: false }, args, type.result),
  );
  return { kind: "closure", definition, type };
}

/** The constant that `const { STONE } = Material` names. */
export function staticJavaField(
  cx: Context,
  holder: Expression,
  name: string,
  part: ts.Node,
  target: ts.Node,
): Expression | undefined {
  if (holder.kind !== "javaClass" || holder.reference.kind !== "java") return undefined;
  const { className } = holder.reference;
  const field = cx.java.fieldOf(className, name);
  if (!field) return cx.refuse("javaMemberAsValue", part, name);
  return { kind: "javaField", field, className, target: undefined, type: cx.types.at(target), span: spanOf(part) };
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
  const receiver = { className, target: undefined };
  return lowerInvocation(cx, node, node.expression, receiver, constructorsOf(cx, className), {
    kind: "java",
    className,
  });
}

export function constructorsOf(cx: Context, className: string): JavaMethod[] {
  return cx.java.methodsOf(className).filter((method) => method.name === "<init>" && method.owner === className);
}

function lowerInvocation(
  cx: Context,
  node: ts.CallExpression | ts.NewExpression,
  name: ts.Node,
  receiver: Receiver,
  methods: readonly JavaMethod[],
  type: Type,
): Expression {
  const nodes = node.arguments ?? ts.factory.createNodeArray<ts.Expression>();
  const args = nodes.map((each) => ({
    value: lowerExpression(cx, ts.isSpreadElement(each) ? each.expression : each),
    spread: ts.isSpreadElement(each),
  }));
  const values = args.map(({ value }) => value);
  const site = { ...receiver, isOverloaded: methods.length > 1, span: spanOf(name) };
  const [chosen, passed] = args.some(({ spread }) => spread)
    ? chooseForSpread(cx, methods, args)
    : [chooseOverload(cx.java, methods, values), values];
  if (chosen) return invocation(cx, site, chosen, passed, type);
  const stranger = values.findIndex(
    (value) => soleType(value.type)?.kind === "object" && cx.java.classesOf(value.type).length === 0,
  );
  return stranger < 0
    ? cx.refuse("noJavaOverload", name, name.getText())
    : cx.refuse("imitatedClass", nodes[stranger], "the Java parameter's type");
}

/** A spread can only stand among the varargs, which are then gathered into one array. */
function chooseForSpread(
  cx: Context,
  methods: readonly JavaMethod[],
  args: readonly Argument[],
): [Overload | undefined, Expression[]] {
  for (let fixed = args.findIndex(({ spread }) => spread); fixed >= 0; fixed--) {
    const elements = args.slice(fixed);
    const types = elements.map(({ value, spread }) => (spread ? elementType(cx.families, value.type) : value.type));
    const gathered: Expression = { kind: "array", elements, type: arrayOf(cx.families.union(types)) };
    const values = [...args.slice(0, fixed).map(({ value }) => value), gathered];
    const candidates = methods.filter(
      ({ flags, parameters }) => flags.has("varargs") && parameters.length === fixed + 1,
    );
    const chosen = chooseOverload(cx.java, candidates, values);
    if (chosen) return [{ ...chosen, expandsVarargs: false }, values];
  }
  return [undefined, []];
}

export function invocation(
  cx: Context,
  site: Receiver & Pick<Expression<"javaCall">, "isOverloaded" | "span">,
  chosen: Overload,
  values: readonly Expression[],
  type: Type,
): Expression<"javaCall"> {
  const method = withBoxesResolved(cx, chosen, values);
  const args = values.map((value, index) =>
    adapt(cx, value, erase(parameterType(chosen, index), chosen.method.typeParameters), site.span),
  );
  const mayBeNull = method.nullness !== "notnull" && method.name !== "<init>" && method.result.kind !== "primitive";
  return {
    kind: "javaCall",
    ...{ ...site, method, args, expandsVarargs: chosen.expandsVarargs },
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
function adapt(cx: Context, value: Expression, wanted: TypeSignature, span: Span): Expression {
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
  const definition = syntheticFunction(own, span, (args, rest) => ({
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
