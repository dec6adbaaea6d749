import { ts } from "ts-morph";
import { libraryCall, literal } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { awaitedType, elementType } from "../ir/type-queries.ts";
import { UNKNOWN, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { spanOf } from "./syntax.ts";
import { FunctionDef } from "../ir/program.ts";

export function lowerYield(cx: Context, node: ts.YieldExpression): Expression {
  const { families, scope } = cx;
  const yielded = elementType(families, scope.definition.result);
  if (node.asteriskToken) return lowerDelegation(cx, node, yielded);
  const value = node.expression ? lowerExpression(cx, node.expression, yielded) : literal(undefined);
  cx.flow(scope.definition.isAsync ? { ...value, type: awaitedType(families, value.type) } : value, yielded, node);
  return { kind: "yield", value, type: cx.types.at(node) };
}

function lowerDelegation(cx: Context, node: ts.YieldExpression, yielded: Type): Expression {
  const source = lowerExpression(cx, node.expression!);
  cx.flow({ ...source, type: elementType(cx.families, source.type) }, yielded, node);
  const value = libraryCall("Delegation", "<init>", [source], UNKNOWN, spanOf(node));
  return { kind: "yield", value, type: cx.types.at(node) };
}

/** A generator's defaults and patterns are applied when it is called, though its body waits for the first `next`. */
export function withEagerParameters(definition: FunctionDef, prologue: Statement[], body: Statement[]): FunctionDef {
  const inner = { ...definition, parameters: [], rest: undefined, isTransient: true, body };
  const callee: Expression = {
    kind: "closure",
    definition: inner,
    type: { kind: "function", parameters: [], rest: undefined, result: inner.result },
  };
  const value: Expression = { kind: "call", callee, args: [], type: inner.result };
  return {
    ...definition,
    isAsync: false,
    isGenerator: false,
    body: [...prologue, { kind: "return", value, span: definition.span }],
  };
}
