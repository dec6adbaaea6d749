import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export interface DecodedText {
  /** Without any byte-order mark. */
  readonly text: string;
  /** Some bytes were not UTF-8, and read as U+FFFD. */
  readonly isLossy: boolean;
}

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): DecodedText {
  const bytes = readFileSync(path);
  const order = utf16Order(bytes);
  const units = order === "big" ? bytes.subarray(0, bytes.length & ~1).swap16() : bytes;
  return {
    text: units.toString(order ? "utf16le" : "utf8").replace(/^\uFEFF+/, ""),
    isLossy: !order && !isUtf8(bytes),
  };
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which is nearly always ASCII. */
function utf16Order([first, second]: Buffer): "little" | "big" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "little";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "big" : undefined;
}
