import { methodCall } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import { isArray, NUMBER, soleType } from "../ir/types.ts";

const RESERVERS = new Map([
  ["number", "reserveNumbers"],
  ["boolean", "reserveFlags"],
  ...["string", "object", "builtin"].map((kind) => [kind, "reserveItems"] as const),
]);

/**
 * Gives `new Array(n)` its storage at once. Otherwise its first store takes the slow path, and the JIT, which keeps one
 * profile for all stores, then compiles that path into every loop.
 */
export function withStorage(array: Expression<"library">): Expression {
  const { owner, name, args, type, span } = array;
  const isBlank = owner === "JsArray" && ["<init>", "call", "ofLength"].includes(name) && args?.length === 1;
  const element =
    isBlank && !args[0].spread && args[0].value.type === NUMBER && isArray(type) ? soleType(type.args[0]) : undefined;
  const reserver = element && RESERVERS.get(element.kind);
  return reserver ? methodCall(array, reserver, [], type, span) : array;
}
