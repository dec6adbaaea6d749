import { ts } from "ts-morph";
import type { Argument, Expression } from "../ir/nodes.ts";
import { elementType } from "../ir/type-queries.ts";
import { arrayOf, isArray, membersOf, NEVER, UNKNOWN, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";

/** The one array type that `expected` has room for, unless it says nothing of the elements. */
export function expectedArray(expected: Type | undefined): Type | undefined {
  const candidates = membersOf(expected ?? NEVER).flatMap((member): Type[] => {
    if (member.kind === "protocol" && member.args.length > 0) return [arrayOf(member.args[0])];
    return isArray(member) ? [member] : [];
  });
  const [first] = candidates.filter(isArray);
  const isInformative = candidates.length === 1 && first.args[0] !== UNKNOWN && first.args[0] !== NEVER;
  return isInformative ? first : undefined;
}

export function lowerArrayLiteral(
  cx: Context,
  node: ts.ArrayLiteralExpression,
  expected: Type | undefined,
): Expression {
  const own = cx.types.at(node);
  const type = expectedArray(expected) ?? (isArray(own) ? own : arrayOf(UNKNOWN));
  let isPositional = true;
  const elements = node.elements.map((element, index): Argument | undefined => {
    if (ts.isOmittedExpression(element)) return undefined;
    const spread = ts.isSpreadElement(element);
    isPositional &&= !spread;
    const wanted = elementType(cx.families, type, isPositional ? index : undefined);
    const value = spread
      ? lowerExpression(cx, element.expression, arrayOf(wanted))
      : lowerExpression(cx, element, wanted);
    const stored = spread ? elementType(cx.families, value.type) : value.type;
    // The elements of a Java collection are known to the checker alone.
    if (!spread || stored !== UNKNOWN || !membersOf(value.type).some((member) => member.kind === "java")) {
      cx.flow({ ...value, type: stored }, wanted, element);
    }
    return { value, spread };
  });
  return { kind: "array", elements, type };
}
