import { ts } from "ts-morph";
import { assign, evaluate, literal, methodCall, not, sequence, store } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { awaitedType, elementType } from "../ir/type-queries.ts";
import { BOOLEAN, presentMembers, soleType, UNDEFINED, UNKNOWN, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { always, forEachAwaited, openCursor, whileLoop } from "./loops.ts";
import { spanOf } from "./syntax.ts";

export function lowerYield(cx: Context, node: ts.YieldExpression): Expression {
  const { families, scope } = cx;
  const yielded = elementType(families, scope.definition.result);
  if (node.asteriskToken) return lowerDelegation(cx, node, yielded);
  const value = node.expression ? lowerExpression(cx, node.expression, yielded) : literal(undefined);
  cx.flow(scope.definition.isAsync ? { ...value, type: awaitedType(families, value.type) } : value, yielded, node);
  return { kind: "yield", value, type: cx.types.at(node) };
}

function lowerDelegation(cx: Context, node: ts.YieldExpression, yielded: Type): Expression {
  const span = spanOf(node);
  const source = lowerExpression(cx, node.expression!);
  const element = elementType(cx.families, source.type);
  const target = { label: undefined };
  const pass = (value: Expression): Expression => ({ kind: "yield", value, type: UNKNOWN });
  cx.flow({ ...source, type: element }, yielded, node);
  if (cx.scope.definition.isAsync) {
    if (!ts.isExpressionStatement(node.parent))
      cx.refuse("unsupportedSyntax", node, "The value of an asynchronous `yield*`");
    return sequence(
      forEachAwaited(source, element, (value) => [evaluate(pass(value))], target, span),
      literal(undefined),
    );
  }
  const out: Statement[] = [];
  const cursor = openCursor(source, element, out, span);
  const call = (name: string, type: Type, ...args: Expression[]): Expression =>
    methodCall(cursor, name, args, type, span);
  const close = [evaluate(call("close", UNDEFINED))];
  if (!receivesValues(source.type)) {
    out.push(always([whileLoop(target, call("advance", BOOLEAN), [evaluate(pass(call("current", element)))])], close));
    return sequence(out, call("result", cx.types.at(node)));
  }
  const step = store(call("next", UNKNOWN), "step", out);
  const part = (name: string, type: Type): Expression => ({ kind: "get", target: step, name, type, span });
  const forward = evaluate(assign(step, call("next", UNKNOWN, pass(part("value", UNKNOWN)))));
  out.push(always([whileLoop(target, not(part("done", UNKNOWN)), [forward])], close));
  return sequence(out, part("value", cx.types.at(node)));
}

/** Whether a generator's type says that it reads what `next(value)` sends. */
function receivesValues(type: Type): boolean {
  const generator = soleType(type);
  const sent = generator && "args" in generator ? generator.args[2] : undefined;
  return (
    sent !== undefined && presentMembers(sent).some((member) => member.kind !== "unknown" && member.kind !== "never")
  );
}
