import type { MessageKey } from "../messages/keys.ts";
import { message, type Value } from "../messages/message.ts";
import type { Services } from "../services.ts";

/** What the locale files call a setting, a value or a preset. Any other word stands for itself. */
export function labelOf({ configuration }: Services, word: string): Value {
  const key = `label.${word}`;
  return configuration.hasMessage(key) ? message(key as MessageKey) : word;
}
