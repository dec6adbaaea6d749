import { ts } from "ts-morph";
import { read } from "../ir/build.ts";
import type { Argument, Expression, Statement } from "../ir/nodes.ts";
import {
  baseDefinition,
  extendsError,
  isCollectionClass,
  libraryBaseOf,
  lineage,
  rootOf,
  type ClassDef,
  type FunctionDef,
  type Variable,
} from "../ir/program.ts";
import { arrayOf, soleType, UNDEFINED, UNKNOWN } from "../ir/types.ts";
import { lowerArguments } from "./calls.ts";
import type { Context } from "./context.ts";
import { declareFunction, lowerParameters } from "./functions.ts";
import { lowerJavaConstruction } from "./java/calls.ts";
import { lowerBody } from "./statements.ts";
import { spanOf } from "./syntax.ts";
import { classOf } from "../analysis/plausibility.ts";
import { lowerExpression } from "./expressions.ts";
import { logical } from "./operators.ts";

export const implicitConstructors = new WeakSet<FunctionDef>();

export interface FieldInitializers {
  readonly fields: Statement[];
  /** Parameter properties are assigned after the other fields, though their keys come first. */
  readonly parameters: Statement[];
}

/** `lowerFields` is called in the constructor's scope; its statements run right after `super(…)`. */
export function lowerConstructor(
  cx: Context,
  node: ts.ClassLikeDeclaration,
  definition: ClassDef,
  lowerFields: (constructor: ts.ConstructorDeclaration | undefined) => FieldInitializers,
): void {
  const declaration = node.members.filter(ts.isConstructorDeclaration).find((each) => each.body);
  const signature = { parameters: [], rest: undefined, result: UNDEFINED, isAsync: false, isGenerator: false };
  const constructor: FunctionDef = declaration
    ? declareFunction(cx, declaration)
    : { name: "constructor", span: definition.span, body: [], ...signature };
  definition.constructorDef = constructor;
  constructor.body = cx.within(constructor, { kind: "instance", definition }, () => {
    if (!declaration?.body) {
      implicitConstructors.add(constructor);
      return lowerFields(undefined).fields;
    }
    const prologue = lowerParameters(cx, declaration, constructor);
    const { fields, parameters } = lowerFields(declaration);
    const body = lowerBody(cx, declaration.body, declaration.body.statements);
    const afterSuper = body.findIndex((statement) => statement.kind === "superCall") + 1;
    const start = afterSuper === 0 ? [...fields, ...prologue] : [...prologue, ...body.slice(0, afterSuper), ...fields];
    return [...start, ...parameters, ...body.slice(afterSuper)];
  });
}

export function lowerSuperCall(cx: Context, node: ts.CallExpression): Statement[] {
  const { receiver } = cx.scope;
  const root = receiver?.kind === "instance" ? rootOf(receiver.definition) : undefined;
  const isNested = !ts.isConstructorDeclaration(node.parent.parent.parent);
  if (receiver?.kind !== "instance" || (isNested && (root!.base?.kind === "java" || hasFields(node)))) {
    cx.refuse("unsupportedSyntax", node, "A `super(…)` call inside another statement");
    return [];
  }
  if (isNested) root!.needsBlankInstance = true;
  const { definition } = receiver;
  const span = spanOf(node);
  if (definition.base?.kind !== "java")
    return [{ kind: "superCall", definition, args: lowerArguments(cx, node), span }];
  const javaCall = lowerJavaConstruction(cx, definition.base.className, node);
  return javaCall.kind === "javaCall" ? [{ kind: "superCall", definition, args: [], javaCall, span }] : [];
}

/** Gives a subclass with no constructor of its own one that passes its arguments on. */
export function completeConstructor(definition: ClassDef): void {
  const constructor = definition.constructorDef;
  if (!constructor || !implicitConstructors.delete(constructor) || !definition.base) return;
  const base = baseDefinition(definition);
  if (base) completeConstructor(base);
  const errorParameters = extendsError(definition) ? ["message", "options"] : [];
  const inherited = base?.constructorDef?.parameters ?? errorParameters.map((name) => ({ name, type: UNKNOWN }));
  const copy = ({ name, type }: Variable): Variable => ({ name, type });
  constructor.parameters.push(...inherited.map(copy));
  const contents = !base &&
    isCollectionClass(libraryBaseOf(definition)) && { name: "contents", type: arrayOf(UNKNOWN) };
  const rest = contents || base?.constructorDef?.rest;
  constructor.rest = rest && copy(rest);
  const args: Argument[] = constructor.parameters.map((parameter) => ({ value: read(parameter) }));
  if (constructor.rest) args.push({ value: read(constructor.rest), spread: true });
  constructor.body.unshift({ kind: "superCall", definition, args, span: definition.span });
}

/** Fields are set right after `super(…)`, which then has to be in one place. */
function hasFields(call: ts.Node): boolean {
  const owner = ts.findAncestor(call, ts.isFunctionLike)!;
  return (
    !ts.isConstructorDeclaration(owner) ||
    owner.parent.members.some((each) => ts.isPropertyDeclaration(each) && each.initializer)
  );
}

/** A constructor may give another instance instead, as a singleton's does. A subclass would have to go on with that one. */
export function lowerConstructorReturn(cx: Context, node: ts.Expression, definition: ClassDef): Statement {
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { kind: "return", value: undefined };
  const value = lowerExpression(cx, node);
  const root = rootOf(definition);
  cx.deferred.push(() => {
    const given = classOf(soleType(value.type) ?? UNKNOWN);
    const isPossible =
      given && lineage(given).includes(definition) && definition.subclasses.length === 0 && root.base?.kind !== "java";
    if (!isPossible) cx.refuse("unsupportedSyntax", node, "A constructor that returns this value");
  });
  root.needsBlankInstance = true;
  const self: Expression = { kind: "this", definition, type: definition.instanceType };
  return { kind: "return", value: logical(cx, "??", value, self) };
}
