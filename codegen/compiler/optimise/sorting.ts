import { literal, methodCall } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import { isArray, NUMBER, soleType } from "../ir/types.ts";

const BY_VALUE = new Map([
  ["sort", "sortByValue"],
  ["toSorted", "toSortedByValue"],
]);

/** `values.sort((a, b) => a - b)` and its reverse, which the runtime can do without calling a comparator. */
export function withoutComparator({
  target,
  name,
  args,
  type,
  span,
}: Expression<"callMethod">): Expression | undefined {
  const [method, array] = [BY_VALUE.get(name), soleType(target.type)];
  if (!method || !array || !isArray(array) || args.length !== 1 || args[0].value.kind !== "closure") return undefined;
  const { parameters, body, isAsync, isGenerator } = args[0].value.definition;
  if (isAsync || isGenerator || body.length !== 1 || parameters.length !== 2) return undefined;
  const result = body[0].kind === "return" ? body[0].value : undefined;
  if (result?.kind !== "arithmetic" || result.operator !== "-") return undefined;
  const [left, right] = [result.left, result.right].map((operand) =>
    operand.kind === "variable" && operand.variable.type === NUMBER ? parameters.indexOf(operand.variable) : -1,
  );
  return left + right === 1 ? methodCall(target, method, [literal(left === 1)], type, span) : undefined;
}
