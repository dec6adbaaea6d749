import type { MessageKey } from "./keys.ts";
import type { Markup } from "./markup.ts";

/** A text before it is put into a language. */
export type Message = Phrase | Series | Term | Written;

/** A string is shown exactly as it is, so it may be anything that a player typed. */
export type Value = string | Message;

export interface Phrase {
  readonly kind: "phrase";
  readonly key: MessageKey;
  readonly values: Readonly<Record<string, Value>>;
  readonly click: Click | undefined;
}

export interface Series {
  readonly kind: "series";
  readonly parts: readonly Value[];
  readonly separator: "comma" | " " | "\n";
}

/** A word of the game, such as an item's name, which each client has in its own language. */
export interface Term {
  readonly kind: "term";
  /** Never what a player typed. */
  readonly key: string;
  /** Letters, digits and spaces, for the console and for text that cannot hold a translation. */
  readonly fallback: string;
}

/** A text that the server's owner wrote into a menu file. */
export interface Written {
  readonly kind: "written";
  /** By language tag. The first serves readers of any other language. */
  readonly texts: ReadonlyMap<string, Markup>;
  readonly values: Readonly<Record<string, Value>>;
}

export interface Click {
  /** Whether the command is run, or only put in the chat box. */
  readonly action: "run" | "suggest";
  readonly command: string;
}

export function message(key: MessageKey, values: Readonly<Record<string, Value>> = {}): Phrase {
  return { kind: "phrase", key, values, click: undefined };
}

/** Build `words` from fixed words and ids alone, never from what a player typed. */
export function clickable(label: Phrase, action: Click["action"], words: string): Phrase {
  return { ...label, click: { action, command: `/realm ${words}` } };
}

export function button(key: MessageKey, words: string): Phrase {
  return clickable(message(key), "run", words);
}

export function lines(parts: readonly Value[]): Series {
  return { kind: "series", parts, separator: "\n" };
}

export function spaced(parts: readonly Value[]): Series {
  return { kind: "series", parts, separator: " " };
}

const LONGEST_LIST = 40;

/** With commas between. A long list is cut, since a client drops the connection over an oversized message. */
export function listOf(parts: readonly Value[]): Message {
  if (parts.length === 0) return message("words.none");
  const shown: Series = { kind: "series", parts: parts.slice(0, LONGEST_LIST), separator: "comma" };
  if (parts.length <= LONGEST_LIST) return shown;
  return message("words.and-more", { list: shown, count: `${parts.length - LONGEST_LIST}` });
}
