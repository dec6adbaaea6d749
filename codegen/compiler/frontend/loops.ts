import { ts } from "ts-morph";
import { assign, evaluate, libraryCall, literal, methodCall, not, read, sequence, store } from "../ir/build.ts";
import type { Expression, JumpTarget, Statement } from "../ir/nodes.ts";
import type { Span, Variable } from "../ir/program.ts";
import { awaitedType, elementType } from "../ir/type-queries.ts";
import {
  arrayOf,
  BOOLEAN,
  builtin,
  isArray,
  isTypedArray,
  NUMBER,
  soleType,
  STRING,
  UNDEFINED,
  UNKNOWN,
  type Type,
} from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerEffect, lowerExpression } from "./expressions.ts";
import { assignTo, bindName } from "./patterns.ts";
import { lowerNested, lowerVariables } from "./statements.ts";
import { spanOf } from "./syntax.ts";

/** Makes the body of a loop from the element that it is at. */
type Visit = (element: Expression) => Statement[];

export function lowerLoop(cx: Context, node: ts.IterationStatement, target: JumpTarget): Statement[] {
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return lowerForEach(cx, node, target);
  const plain = { kind: "loop", target, setup: [], update: undefined, testsAfterBody: false } as const;
  if (ts.isWhileStatement(node) || ts.isDoStatement(node)) {
    const condition = lowerExpression(cx, node.expression);
    return [{ ...plain, condition, body: lowerNested(cx, node.statement), testsAfterBody: ts.isDoStatement(node) }];
  }
  const { initializer, condition, incrementor, statement } = node as ts.ForStatement;
  const isDeclaration = initializer && ts.isVariableDeclarationList(initializer);
  return [
    {
      ...plain,
      setup: isDeclaration ? lowerVariables(cx, initializer) : initializer ? lowerEffect(cx, initializer) : [],
      condition: condition && lowerExpression(cx, condition),
      update: incrementor && sequence(lowerEffect(cx, incrementor), literal(undefined)),
      body: lowerNested(cx, statement),
    },
  ];
}

function lowerForEach(cx: Context, node: ts.ForOfStatement | ts.ForInStatement, target: JumpTarget): Statement[] {
  const span = spanOf(node.expression);
  const source = lowerExpression(cx, node.expression);
  const { initializer } = node;
  const declaration = ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  const visit: Visit = (element) => {
    const out: Statement[] = [];
    if (declaration) bindName(cx, declaration.name, element, out);
    else assignTo(cx, initializer as ts.Expression, element, out);
    return [...out.map((each) => ({ ...each, span })), ...lowerNested(cx, node.statement)];
  };
  if (ts.isForInStatement(node)) return forEachKey(source, visit, target, span);
  const known = elementType(cx.families, source.type);
  const element = known === UNKNOWN && declaration ? cx.types.at(declaration.name) : known;
  if (node.awaitModifier) return forEachAwaited(source, awaitedType(cx.families, element), visit, target, span);
  return forEachElement(source, element, visit, target, span);
}

function forEachKey(source: Expression, visit: Visit, target: JumpTarget, span: Span): Statement[] {
  const out: Statement[] = [];
  const object = store(source, "object", out);
  const keys = libraryCall("Dynamic", "forInKeys", [object], arrayOf(STRING), span);
  const visitPresent: Visit = (element) => {
    const body: Statement[] = [];
    const key = store(element, "candidate", body);
    // A key that the body deletes is not visited later.
    const isGone = not(libraryCall("Dynamic", "has", [object, key], BOOLEAN, span));
    return [...body, when(isGone, [{ kind: "continue", target }]), ...visit(key)];
  };
  return [...out, ...forEachElement(keys, STRING, visitPresent, target, span)];
}

export function forEachElement(
  source: Expression,
  element: Type,
  visit: Visit,
  target: JumpTarget,
  span: Span,
): Statement[] {
  const sole = soleType(source.type);
  const out: Statement[] = [];
  if (sole && (isArray(sole) || isTypedArray(sole))) {
    const array = store({ ...source, type: sole }, "items", out);
    const index: Variable = { name: "index", type: NUMBER };
    const length: Expression = { kind: "get", target: array, name: "length", type: NUMBER, span };
    const loop = whileLoop(
      target,
      { kind: "comparison", operator: "<", left: read(index), right: length, type: BOOLEAN },
      visit({ kind: "index", target: array, key: read(index), type: element }),
    );
    const update: Expression = { kind: "postfix", variable: index, operator: "+", type: NUMBER };
    return [...out, { ...loop, setup: [{ kind: "declare", variable: index, value: literal(0) }], update }];
  }
  const cursor = openCursor(source, element, out, span);
  const call = (name: string, type: Type): Expression => methodCall(cursor, name, [], type, span);
  const loop = { ...whileLoop(target, call("advance", BOOLEAN), visit(call("current", element))), span };
  const holdsNothing =
    sole?.kind === "string" ||
    sole?.kind === "java" ||
    (sole?.kind === "builtin" && sole.runtimeClass !== "JsIterator");
  return [...out, holdsNothing ? loop : always([loop], [evaluate(call("close", UNDEFINED))])];
}

export function openCursor(source: Expression, element: Type, out: Statement[], span: Span): Expression {
  return store(libraryCall("JsIterator", "of", [source], builtin("JsIterator", element), span), "cursor", out);
}

export function forEachAwaited(
  source: Expression,
  element: Type,
  visit: Visit,
  target: JumpTarget,
  span: Span,
): Statement[] {
  const out: Statement[] = [];
  const opened = libraryCall("JsAsyncIterator", "of", [source], builtin("JsAsyncIterator", UNKNOWN), span);
  const cursor = store(opened, "cursor", out);
  const isOpen = store(literal(false), "isOpen", out);
  const awaitCall = (name: string): Expression => ({
    kind: "await",
    value: methodCall(cursor, name, [], builtin("JsPromise", UNKNOWN), span),
    type: UNKNOWN,
  });
  const body: Statement[] = [evaluate(assign(isOpen, literal(false)))];
  const step = store(awaitCall("next"), "step", body);
  body.push(when({ kind: "get", target: step, name: "done", type: UNKNOWN, span }, [{ kind: "break", target }]));
  body.push(evaluate(assign(isOpen, literal(true))));
  body.push(...visit({ kind: "get", target: step, name: "value", type: element, span }));
  return [...out, always([whileLoop(target, undefined, body)], [when(isOpen, [evaluate(awaitCall("return"))])])];
}

export function whileLoop(target: JumpTarget, condition: Expression | undefined, body: Statement[]): Statement<"loop"> {
  return { kind: "loop", target, setup: [], condition, update: undefined, body, testsAfterBody: false };
}

export function when(condition: Expression, whenTrue: Statement[]): Statement {
  return { kind: "if", condition, whenTrue, whenFalse: [] };
}

export function always(body: Statement[], finalizer: Statement[]): Statement {
  return { kind: "try", body, handler: undefined, finalizer };
}
