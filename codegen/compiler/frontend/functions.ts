import { ts } from "ts-morph";
import { libraryCall, read, sequence } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import type { ClassDef, FunctionDef, Span, Variable } from "../ir/program.ts";
import {
  admits,
  arrayOf,
  presentMembers,
  soleType,
  UNDEFINED,
  UNKNOWN,
  type FunctionType,
  type Type,
} from "../ir/types.ts";
import type { Context, Receiver } from "./context.ts";
import { bindName, orDefault } from "./patterns.ts";
import { located, lowerBody, lowerReturn } from "./statements.ts";
import { docOf, hasModifier, nameFromContext, spanOf } from "./syntax.ts";
import { reflectedName, reflectedLength, isOnlyCalledBack } from "./function-identity.ts";
import { withEagerParameters } from "./generators.ts";

/** A function with no parameters or body yet. */
export function declareFunction(cx: Context, node: ts.FunctionLikeDeclaration, result?: Type): FunctionDef {
  const isConstructor = ts.isConstructorDeclaration(node);
  const returnsNothing = isConstructor || ts.isSetAccessor(node);
  return {
    name: isConstructor ? "constructor" : (node.name?.getText() ?? nameFromContext(node) ?? "anonymous"),
    span: spanOf(node.name ?? node),
    doc: docOf(node),
    parameters: [],
    rest: undefined,
    result: returnsNothing ? UNDEFINED : (result ?? signatureOf(cx, node).result),
    isAsync: hasModifier(node, ts.ModifierFlags.Async),
    isGenerator: node.asteriskToken !== undefined,
    reflected: { name: reflectedName(node), length: reflectedLength(node) },
    isTransient: isOnlyCalledBack(cx, node),
    body: [],
  };
}

export function signatureOf(cx: Context, node: ts.SignatureDeclaration): FunctionType {
  return cx.types.ofSignature(cx.checker.getSignatureFromDeclaration(node)!);
}

export function lowerFunction(
  cx: Context,
  node: ts.FunctionLikeDeclaration,
  receiver: Receiver | undefined,
  result?: Type,
): FunctionDef {
  const definition = declareFunction(cx, node, result);
  const { body } = node;
  return cx.within(definition, receiver, () => {
    const prologue = lowerParameters(cx, node, definition);
    if (!body) return definition;
    const statements = ts.isBlock(body) ? lowerBody(cx, body, body.statements) : located([lowerReturn(cx, body)], body);
    if (definition.isGenerator && prologue.length > 0) return withEagerParameters(definition, prologue, statements);
    definition.body = [...prologue, ...statements];
    return definition;
  });
}

/** Adds the parameters to `definition`, and returns the statements that apply their defaults and patterns. */
export function lowerParameters(cx: Context, node: ts.SignatureDeclaration, definition: FunctionDef): Statement[] {
  const prologue: Statement[] = [];
  for (const parameter of node.parameters) {
    const { name, initializer } = parameter;
    if (ts.isIdentifier(name) && name.text === "this") continue;
    let variable: Variable;
    if (ts.isIdentifier(name) && !initializer) variable = cx.declarations.variableOf(cx.resolve(name)!);
    else {
      const declared = cx.types.at(parameter);
      const type = initializer ? cx.families.orUndefined(declared) : declared;
      variable = { name: ts.isIdentifier(name) ? `${name.text}Given` : "argument", type };
      const out: Statement[] = [];
      const value = initializer
        ? cx.flow(orDefault(cx, read(variable), initializer), declared, initializer)
        : read(variable);
      bindName(cx, name, declared.kind === "unknown" ? value : { ...value, type: declared }, out);
      prologue.push(...located(out, parameter));
    }
    if (parameter.dotDotDotToken) definition.rest = variable;
    else definition.parameters.push(variable);
  }
  return prologue;
}

/** A function as a value. `receiver` is what `this` always is in it; without one, its caller says. */
export function lowerClosure(
  cx: Context,
  node: ts.FunctionLikeDeclaration,
  expected?: Type,
  receiver?: Receiver,
  staticOf?: ClassDef,
): Expression {
  const own = signatureOf(cx, node);
  const result = node.type ? undefined : expectedResult(own, expected);
  const given = { kind: "variable" as const, variable: { name: "self", type: UNKNOWN }, staticOf, isUsed: false };
  const definition = lowerFunction(
    cx,
    node,
    ts.isArrowFunction(node) ? cx.scope.receiver : (receiver ?? given),
    result,
  );
  const type: Type = result ? { kind: "function", parameters: own.parameters, rest: own.rest, result } : own;
  let closure: Expression = { kind: "closure", definition, type };
  if (given.isUsed) {
    if (!staticOf) cx.needs.add("receivers");
    definition.parameters.unshift(given.variable);
    closure = libraryCall("Functions", "method", [closure], type, definition.span);
  }
  const selfName = ts.isFunctionExpression(node) && node.name && cx.resolve(node.name);
  if (!selfName || !cx.declarations.isKnown(selfName)) return closure;
  const variable = cx.declarations.variableOf(selfName);
  return sequence([{ kind: "declare", variable, value: closure }], read(variable));
}

/** Lets a callback build its object literals as the type that its caller wants, so that they need no second class. */
function expectedResult(own: FunctionType, expected: Type | undefined): Type | undefined {
  const wanted = expected && soleType(expected);
  if (wanted?.kind !== "function" || admits(own.result, "undefined") !== admits(wanted.result, "undefined"))
    return undefined;
  const kindsOf = (type: Type): string =>
    [
      ...new Set(presentMembers(type).map((member) => (member.kind === "builtin" ? member.runtimeClass : member.kind))),
    ].join();
  const kinds = kindsOf(wanted.result);
  return ["object", "JsArray", "JsPromise"].includes(kinds) && kinds === kindsOf(own.result)
    ? wanted.result
    : undefined;
}

/** A closure that the source does not spell out, with parameters of the given types. */
export function syntheticFunction(
  type: FunctionType,
  span: Span,
  body: (args: Expression<"variable">[], rest?: Expression) => Expression,
): FunctionDef {
  const parameters = type.parameters.map((parameter): Variable => ({ name: "argument", type: parameter }));
  const rest = type.rest && { name: "others", type: arrayOf(type.rest) };
  const value = body(parameters.map(read), rest && read(rest));
  const statements: Statement[] = [{ kind: "return", value, span }];
  return {
    name: "anonymous",

    span,
    parameters,
    rest,
    result: type.result,
    isAsync: false,
    isGenerator: false,
    body: statements,
  };
}
