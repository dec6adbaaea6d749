import type { MessageKey } from "../messages/keys.ts";
import { clickable, type Message, message, type Value } from "../messages/message.ts";

/** Deeper than any message that the plugin makes. */
const DEEPEST = 12;

/** As JSON, to be put into its reader's language on another server. What an owner wrote into a menu is left out. */
export function encodeMessage(text: Message): string {
  return JSON.stringify(treeOf(text));
}

/** `undefined` for anything else, such as a message that only a later release has. */
export function decodeMessage(body: string, hasMessage: (key: string) => boolean): Message | undefined {
  const valueOf = (tree: unknown, depth: number): Value => {
    if (typeof tree === "string") return tree;
    if (!Array.isArray(tree) || depth > DEEPEST) throw new SyntaxError("no message");
    const parts: unknown[] = tree;
    const [kind, first, second] = parts.slice(0, 3).map((part) => (typeof part === "string" ? part : ""));
    if (kind === "term" && parts.length === 3) return { kind: "term", key: first, fallback: second };
    const rest = parts.slice(kind === "series" ? 2 : 4).map((part) => valueOf(part, depth + 1));
    if (kind === "series")
      return { kind: "series", parts: rest, separator: first === " " || first === "\n" ? first : "comma" };
    const command = parts.at(3);
    if (kind !== "phrase" || typeof command !== "string" || !hasMessage(first)) throw new SyntaxError("no message");
    const values: Record<string, Value> = {};
    for (let index = 0; index + 1 < rest.length; index += 2) {
      const name = rest[index];
      if (typeof name === "string") values[name] = rest[index + 1];
    }
    const phrase = message(first as MessageKey, values);
    return second === "run" || second === "suggest" ? clickable(phrase, second, command) : phrase;
  };
  try {
    const value = valueOf(JSON.parse(body), 0);
    return typeof value === "string" ? undefined : value;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function treeOf(value: Value): unknown {
  if (typeof value === "string") return value;
  switch (value.kind) {
    case "term":
      return ["term", value.key, value.fallback];
    case "series":
      return ["series", value.separator, ...value.parts.map(treeOf)];
    case "phrase": {
      const { key, values, click } = value;
      const words = click?.command.replace(/^\/realm /, "") ?? "";
      const pairs = Object.entries(values).flatMap(([name, part]) => [name, treeOf(part)]);
      return ["phrase", key, click?.action ?? "", words, ...pairs];
    }
    case "written":
      return "";
  }
}
