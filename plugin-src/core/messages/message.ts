import { ENGLISH } from "./english.ts";

export type MessageKey = keyof typeof ENGLISH;

/** A text before it is put into a language. */
export interface Message {
  readonly key: MessageKey;
  readonly values: Readonly<Record<string, string>>;
}

const COLOUR_CODE = /&([0-9a-fk-or])/g;

export function message(key: MessageKey, values: Readonly<Record<string, string>> = {}): Message {
  return { key, values };
}

/** With the game's colour codes. */
export function chatText({ key, values }: Message): string {
  return fill(ENGLISH[key].replace(COLOUR_CODE, "§$1"), values);
}

export function plainText({ key, values }: Message): string {
  return fill(ENGLISH[key].replace(COLOUR_CODE, ""), values);
}

/** Last and in one pass, so that a value never becomes a colour or another placeholder. */
function fill(text: string, values: Readonly<Record<string, string>>): string {
  return text.replace(/\{(\w+)\}/g, (placeholder: string, name: string) =>
    (values[name] ?? placeholder).replaceAll("§", "?"),
  );
}
