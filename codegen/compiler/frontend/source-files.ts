import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { Project, type FileSystemHost } from "ts-morph";

/** Reads source files as editors save them: UTF-8 or UTF-16, with or without a byte-order mark. */
export class SourceFiles {
  readonly fileSystem: FileSystemHost;
  /** The files with bytes that are not UTF-8. Each such byte reads as U+FFFD. */
  readonly undecodable = new Set<string>();
  /** The file that the parser was last given. */
  latest: { readonly path: string; readonly text: string } | undefined;

  constructor() {
    this.fileSystem = Object.create(new Project().getFileSystem()) as FileSystemHost;
    this.fileSystem.readFileSync = (path) => (this.latest = { path, text: this.decode(path) }).text;
  }

  private decode(path: string): string {
    const bytes = readFileSync(path);
    const order = utf16Order(bytes);
    if (!order && !isUtf8(bytes)) this.undecodable.add(path);
    const isSwapped = order === "big";
    const units = isSwapped ? bytes.subarray(0, bytes.length & ~1).swap16() : bytes;
    return units.toString(order ? "utf16le" : "utf8").replace(/^\uFEFF/, "");
  }
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which in a program is nearly always ASCII. */
function utf16Order([first, second]: Buffer): "little" | "big" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "little";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "big" : undefined;
}
