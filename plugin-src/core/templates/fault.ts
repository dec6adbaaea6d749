import type { MessageKey } from "../messages/keys.ts";
import { message, type Phrase, type Value } from "../messages/message.ts";

const LONGEST_NAME = 120;

/** What is wrong with a world's files or their archive. Its reason fits after "The template x cannot be used:". */
export class Fault extends Error {
  readonly reason: Phrase;

  constructor(key: MessageKey, values: Readonly<Record<string, Value>> = {}) {
    super(key);
    this.reason = message(key, values);
  }
}

/** A name from a stranger's archive, made fit for one line of chat or of the log. */
export function shown(name: string): string {
  const line = name.replace(/[\p{Cc}§]/gu, "?");
  return line.length > LONGEST_NAME ? `…${line.slice(-LONGEST_NAME)}` : line;
}
