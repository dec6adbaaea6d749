import { System } from "java:java.lang";
import { ByteBuffer, CharBuffer } from "java:java.nio";
import { Charset } from "java:java.nio.charset";
import type { JavaArray } from "java:realmc";

/** The marks are written as ISO-8859-1, in which each byte is one character. UTF-32's must come before UTF-16's. */
const UNICODE_STARTS: readonly (readonly [RegExp, string])[] = [
  [/^\xff\xfe\0\0|^[^\0]\0\0\0/, "UTF-32LE"],
  [/^\0\0\xfe\xff|^\0\0\0[^\0]/, "UTF-32BE"],
  [/^\xff\xfe|^[^\0]\0/, "UTF-16LE"],
  [/^\xfe\xff|^\0[^\0]/, "UTF-16BE"],
  [/^\xef\xbb\xbf/, "UTF-8"],
];
const DECLARATION = /^#\s*(?:en)?coding\s*[:=]\s*([A-Za-z0-9][\w-]*)/i;

export type DecodedText =
  | { readonly kind: "certain"; readonly text: string }
  /** `line` is the first that is not UTF-8. */
  | { readonly kind: "guessed"; readonly text: string; readonly encoding: string; readonly line: number }
  | { readonly kind: "invalid"; readonly encoding: string; readonly line: number }
  | { readonly kind: "unsupported"; readonly encoding: string };

/** A byte-order mark decides, then valid UTF-8, then `# encoding: …` on the first line, and last the `likely` ones. */
export function decodeText(bytes: JavaArray<number>, likely: readonly string[]): DecodedText {
  const raw = Charset.forName("ISO-8859-1").decode(ByteBuffer.wrap(bytes)).toString();
  const marked = UNICODE_STARTS.find(([start]) => start.test(raw));
  if (marked !== undefined) return decodeAs(bytes, marked[1]);

  const utf8 = decodeAs(bytes, "UTF-8");
  if (utf8.kind !== "invalid") return utf8;
  const declared = DECLARATION.exec(raw);
  if (declared !== null) return decodeAs(bytes, declared[1]);
  // Part is UTF-8 and part is not, so any one code page would garble some of it.
  if (hasUtf8Text(raw)) return utf8;
  for (const encoding of [...likely, ...codePagesFitting(raw)]) {
    const decoded = decodeAs(bytes, encoding);
    if (decoded.kind === "certain") return { kind: "guessed", text: decoded.text, encoding, line: utf8.line };
  }
  return utf8;
}

function decodeAs(bytes: JavaArray<number>, encoding: string): DecodedText {
  if (!Charset.isSupported(encoding)) return { kind: "unsupported", encoding };
  const characters = CharBuffer.allocate(bytes.length * 2);
  const result = Charset.forName(encoding).newDecoder().decode(ByteBuffer.wrap(bytes), characters, true);
  const text = characters.flip().toString();
  if (result.isError()) return { kind: "invalid", encoding, line: text.split(/\r\n|\r|\n/).length };
  return { kind: "certain", text: text.replace(/^\ufeff+/, "") };
}

/** UTF-8 that hardly comes about by chance in a code page: four Chinese characters in a row, or an accent in a word. */
function hasUtf8Text(raw: string): boolean {
  return /(?<![\x80-\xff])([\xe0-\xef][\x80-\xbf]{2}){4,}(?![\x80-\xff])|[A-Za-z]([\xc3-\xc5][\x80-\xbf])+[a-z]/.test(
    raw,
  );
}

/** Western text has its high bytes alone or inside words, and Chinese has them in pairs. */
function codePagesFitting(raw: string): string[] {
  const runs = [...raw.matchAll(/([\x80-\xff]+)([a-z]?)/g)].map((run) => ({
    length: run[1].length,
    inWord: run[2] !== "",
  }));
  // What an editor on this very machine calls ANSI. From Java 18 on, the default charset is UTF-8 everywhere.
  const local = [Charset.defaultCharset().name(), System.getProperty("native.encoding") ?? "UTF-8"];
  const western = runs.filter(({ length, inWord }) => length === 1 || inWord);
  if (runs.every(({ length }) => length <= 3) && western.length * 2 >= runs.length) {
    return [...local.filter((name) => /125\d$/.test(name)), "windows-1252"];
  }
  const others = local.filter((name) => !/1252$|8859-1$/.test(name));
  return runs.every(({ length }) => length % 2 === 0) && looksChinese(raw) ? [...others, "GBK"] : others;
}

/** GBK's common characters start with B0 to D7. Small Cyrillic letters lie above that, and all of Hangul below C9. */
function looksChinese(raw: string): boolean {
  const firstBytes = [...raw.matchAll(/[\x80-\xff]{2}/g)].map((pair) => pair[0].charCodeAt(0));
  const rare = firstBytes.filter((byte) => byte > 0xd7);
  return rare.length * 10 <= firstBytes.length && firstBytes.some((byte) => byte > 0xc8);
}
