import type { ValueType } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { plain } from "../spelling.ts";

export const KB = 1024;
export const MB = 1024 * KB;
export const GB = 1024 * MB;

const UNITS: readonly string[] = ["B", "KB", "MB", "GB", "TB"];

/** Such as `1.4 MB`. */
export function sizeText(bytes: number): string {
  let unit = 0;
  while (unit < UNITS.length - 1 && bytes >= KB ** (unit + 1)) unit++;
  return `${Math.round((bytes / KB ** unit) * 10) / 10} ${UNITS[unit]}`;
}

/** From text such as `500MB`, `1,5 GB` or `2g`. `1,000 MB` is refused, since countries read it differently. */
export function byteSize(least: number, most: number): ValueType<number> {
  return {
    expected: message("expected.size", { least: sizeText(least), most: sizeText(most) }),
    words: [],
    parse: (text) => {
      const parts = /^(\d+(?:[.,]\d{1,2})?)\s*([kmgt])(?:i?b)?$/.exec(plain(text));
      if (parts === null) return undefined;
      const bytes = Math.round(Number(parts[1].replace(",", ".")) * KB ** ("kmgt".indexOf(parts[2]) + 1));
      return bytes >= least && bytes <= most ? bytes : undefined;
    },
  };
}
