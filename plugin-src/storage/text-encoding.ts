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
  // Some lines in UTF-8 and some not: any one code page would garble half of them.
  if (hasUtf8Line(raw)) return utf8;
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

function hasUtf8Line(raw: string): boolean {
  const threeByteText = /^(?:[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|([\xe0-\xef][\x80-\xbf]{2}))*$/;
  return raw.split("\n").some((line) => /([\xe0-\xef][\x80-\xbf]{2}){4}/.test(line) && threeByteText.test(line));
}

/** Chinese comes in pairs of high bytes, and Western text has them alone among ASCII letters. */
function codePagesFitting(raw: string): string[] {
  const runs = [...raw.matchAll(/[\x80-\xff]+/g)].map((run) => run[0].length);
  // What an editor on this very machine calls ANSI. From Java 18 on, the default charset is UTF-8 everywhere.
  const system = System.getProperty("native.encoding") ?? "";
  const local = [Charset.defaultCharset().name(), system].filter((name) => name !== "" && !/^(ISO-)?8859/i.test(name));
  if (runs.every((length) => length % 2 === 0)) return [...local, "GBK"];
  const alone = runs.filter((length) => length === 1).length;
  const isWestern = runs.every((length) => length <= 3) && alone * 2 >= runs.length;
  return isWestern ? [...local.filter((name) => /125\d$/.test(name)), "windows-1252"] : local;
}
