import { mkdirSync, readFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { writeFileAtomically } from "../model/atomic-file.ts";
import { listFiles } from "./files.ts";

/** A jar's files, by their paths in it. */
export type Entries = ReadonlyMap<string, Uint8Array>;

export const MANIFEST = "META-INF/MANIFEST.MF";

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
  // A reader of a stream finds the manifest only at the start.
  const names = [...entries.keys()].sort().sort((a, b) => Number(b === MANIFEST) - Number(a === MANIFEST));
  const files = Object.fromEntries(names.map((name) => [name, entries.get(name)!]));
  // Zip files store local time, so this is the same in every zone.
  return Buffer.from(zipSync(files, { level: 9, mtime: new Date(2000, 0, 1, 12) }));
}

export function writeJar(path: string, bytes: Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomically(path, bytes);
  return path;
}
