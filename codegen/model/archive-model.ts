import { readFileSync } from "node:fs";
import { unzipSync, type Unzipped } from "fflate";
import { readAnyClassFile } from "./class-file.ts";
import { packageOf } from "./class-names.ts";
import type { ListedModel } from "./java-class.ts";
import { lazyModel } from "./lazy-model.ts";

export function jarModel(path: string): ListedModel {
  return archiveModel(path, (entry) => /^(?!META-INF\/)(.+)\.class$/.exec(entry)?.[1]);
}

/** The classes in a zip file. `classNameOf` gives an entry's class, or nothing for an entry to leave out. */
export function archiveModel(path: string, classNameOf: (entry: string) => string | undefined): ListedModel {
  let archive: Uint8Array | undefined;
  const unzip = (isWanted: (entry: string) => boolean): Unzipped => {
    try {
      return unzipSync((archive ??= readFileSync(path)), { filter: ({ name }) => isWanted(name) });
    } catch (cause) {
      throw new Error(`Cannot read classes from ${path}: ${(cause as Error).message}`, { cause });
    }
  };
  const packages = new Map<string, Set<string>>();
  const listEntries = (): Map<string, string> => {
    const entries = new Map<string, string>();
    unzip((entry) => {
      const name = classNameOf(entry);
      if (name) {
        entries.set(name, entry);
        packages.set(packageOf(name), (packages.get(packageOf(name)) ?? new Set<string>()).add(entry));
      }
      return false;
    });
    return entries;
  };
  // Each extraction scans the whole index, so a package is extracted at a time.
  const extracted: Unzipped = {};
  return lazyModel(listEntries, (entry, name) => {
    const siblings = packages.get(packageOf(name))!;
    if (!(entry in extracted))
      Object.assign(
        extracted,
        unzip((other) => siblings.has(other)),
      );
    return readAnyClassFile(extracted[entry], `${entry} in ${path}`);
  });
}
