import { mkdirSync, readFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { deflateSync, unzipSync, Zip, ZipPassThrough } from "fflate";
import { writeFileAtomically } from "../model/atomic-file.ts";
import { listFiles } from "./files.ts";

/** A jar's files, by their paths in it. */
export type Entries = ReadonlyMap<string, Uint8Array>;

export const MANIFEST = "META-INF/MANIFEST.MF";

const DEFLATE = 8;

/** The jars of one build share most of their files. */
const deflated = new WeakMap<Uint8Array, Uint8Array<ArrayBuffer>>();

export function readJar(path: string, suffix = ""): Entries {
  const filter = ({ name }: { name: string }): boolean => name.endsWith(suffix) && !name.endsWith("/");
  return new Map(Object.entries(unzipSync(readFileSync(path), { filter })));
}

export function readFolder(directory: string): Entries {
  return new Map(
    listFiles(directory).map((file) => [relative(directory, file).replaceAll(sep, "/"), readFileSync(file)]),
  );
}

/** The same entries give the same bytes anywhere: they are sorted, have one time, and no native zlib packs them. */
export function packJar(entries: Entries): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  // A reader of a stream finds the manifest only at the start.
  const names = [...entries.keys()].sort().sort((a, b) => Number(b === MANIFEST) - Number(a === MANIFEST));
  for (const name of names) {
    const entry = new DeflatedEntry(name);
    zip.add(entry);
    entry.push(entries.get(name)!, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

export function writeJar(path: string, bytes: Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomically(path, bytes);
  return path;
}

class DeflatedEntry extends ZipPassThrough {
  override compression = DEFLATE;
  /** Zip files store local time, so this is the same in every zone. */
  override mtime = new Date(2000, 0, 1, 12);

  protected override process(contents: Uint8Array): void {
    if (!deflated.has(contents)) deflated.set(contents, deflateSync(contents, { level: 9 }));
    this.ondata(null, deflated.get(contents)!, true);
  }
}
