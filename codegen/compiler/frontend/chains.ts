import { ts } from "ts-morph";
import { isNullishTest, literal, reusable, sequence } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import type { Type } from "../ir/types.ts";
import { lowerCall } from "./calls.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerAccess } from "./members.ts";

interface Guard {
  readonly statements: readonly Statement[];
  readonly isAbsent: Expression;
}

/** The `?.` tests met so far in one optional chain. Each skips all that follows it. */
export type Chain = Guard[];

type Link = ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.CallExpression;

export function lowerChain(cx: Context, node: ts.OptionalChain): Expression {
  const chain: Chain = [];
  const whenPresent = lowerLink(cx, node, chain);
  return guarded(chain, whenPresent, literal(undefined), cx.families.orUndefined(whenPresent.type));
}

/** `whenPresent`, unless a test of the chain finds nothing. */
export function guarded(chain: Chain, whenPresent: Expression, whenTrue: Expression, type: Type): Expression {
  return chain.reduceRight(
    (whenFalse, { statements, isAbsent }) =>
      sequence(statements, { kind: "conditional", condition: isAbsent, whenTrue, whenFalse, type }),
    whenPresent,
  );
}

function lowerLink(cx: Context, node: ts.Expression, chain: Chain): Expression {
  if (!ts.isOptionalChain(node)) return lowerExpression(cx, node);
  if (ts.isNonNullExpression(node)) return lowerLink(cx, node.expression, chain);
  return ts.isCallExpression(node) ? lowerCall(cx, node, undefined, chain) : lowerAccess(cx, node, chain);
}

/** Lowers what stands before the dot or the parentheses of `link`. */
export function lowerSubject(cx: Context, link: Link, chain: Chain | undefined, expected?: Type): Expression {
  if (!chain) return lowerExpression(cx, link.expression, expected);
  const subject = lowerLink(cx, link.expression, chain);
  if (!link.questionDotToken) return subject;
  const statements: Statement[] = [];
  const value = reusable(subject, "subject", statements);
  chain.push({ statements, isAbsent: isNullishTest(value) });
  return { ...value, type: cx.families.withoutNullish(value.type) };
}
