import type { MessageKey } from "../messages/keys.ts";
import { listOf, type Message, message } from "../messages/message.ts";
import { DAY, HOUR, MINUTE, SECOND, timeSpan } from "../messages/time-span.ts";
import { plain } from "../spelling.ts";

/** One kind of value that an owner writes. */
export interface ValueType<T> {
  readonly expected: Message;
  /** The words to suggest for a slip. */
  readonly words: readonly string[];
  /** `undefined` for text that is no such value. */
  readonly parse: (text: string) => T | undefined;
}

const YES: readonly string[] = ["true", "yes", "on", "y", "1", "是"];
const NO: readonly string[] = ["false", "no", "off", "n", "0", "否"];
const TIME_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(s|secs?|seconds?|秒)$/, SECOND],
  [/^(m|mins?|minutes?|分[钟鐘]?)$/, MINUTE],
  [/^(h|hrs?|hours?|小[时時])$/, HOUR],
  [/^(d|days?|天)$/, DAY],
];

export const FLAG: ValueType<boolean> = {
  expected: message("expected.flag"),
  words: ["true", "false"],
  parse: (text) => (YES.includes(plain(text)) ? true : NO.includes(plain(text)) ? false : undefined),
};

export const NAME: ValueType<string> = {
  expected: message("expected.name"),
  words: [],
  parse: (text) => text.trim() || undefined,
};

/** As Bukkit spells it, which for a mod's `create:hand_crank` is `CREATE_HAND_CRANK`. */
export const MATERIAL: ValueType<string> = {
  expected: message("expected.material"),
  words: [],
  parse: (text) => {
    const name = plain(text).replace(/^minecraft:/, "");
    return /^[a-z][\w:./ -]*$/.test(name) ? name.replace(/\W/g, "_").toUpperCase() : undefined;
  },
};

export function oneOf<T extends string>(words: readonly T[]): ValueType<T> {
  return {
    expected: message("expected.one-of", { words: listOf(words) }),
    words,
    parse: (text) => words.find((word) => word.toLowerCase() === plain(text)),
  };
}

export function matching(pattern: RegExp, expected: MessageKey): ValueType<string> {
  return {
    expected: message(expected),
    words: [],
    parse: (text) => (pattern.test(text.trim()) ? text.trim() : undefined),
  };
}

export function wholeNumber(least: number, most: number): ValueType<number> {
  return {
    expected: message("expected.whole-number", { least: `${least}`, most: `${most}` }),
    words: [],
    parse: (text) => {
      const value = parseNumber(plain(text));
      return Number.isInteger(value) && value >= least && value <= most ? value : undefined;
    },
  };
}

export function decimalNumber(least: number, most: number): ValueType<number> {
  return {
    expected: message("expected.number", { least: `${least}`, most: `${most}` }),
    words: [],
    parse: (text) => {
      const value = parseNumber(plain(text));
      return value >= least && value <= most ? value : undefined;
    },
  };
}

/** In milliseconds, from text such as `90s`, `1,5 h` or `1d 12h`. */
export function duration(least: number, most: number): ValueType<number> {
  return {
    expected: message("expected.duration", { least: timeSpan(least), most: timeSpan(most) }),
    words: [],
    parse: (text) => {
      const millis = parseDuration(plain(text));
      return millis >= least && millis <= most ? millis : undefined;
    },
  };
}

/** NaN also for `1,000` and `1.000`, each of which is a thousand in one country and one in another. */
function parseNumber(text: string): number {
  const digits = text.replace(/(?<=\d)[_ '](?=\d{3}(?!\d))/g, "");
  if (!/^[+-]?\d+([.,]\d+)?$/.test(digits) || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return NaN;
  return Number(digits.replace(",", "."));
}

function parseDuration(text: string): number {
  if (text === "0") return 0;
  if (!/^\d/.test(text) || /[\d.,]$/.test(text)) return NaN;
  let millis = 0;
  for (const part of text.matchAll(/([\d.,]+)([^\d.,]+)/g)) {
    const unit = TIME_UNITS.find(([name]) => name.test(part[2].trim()));
    millis += parseNumber(part[1]) * (unit?.[1] ?? NaN);
  }
  return Math.round(millis);
}
