import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureDirectory, hashFiles } from "../build/files.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { withLock } from "./lock.ts";

export function sandboxSource(path: string): string {
  return join(packageRoot(), "sandbox", path);
}

export function sandboxCache(name: string): string {
  return join(cacheDirectory(), "sandbox", name);
}

/** A short digest of the files' contents and of the words. */
export function keyOf(files: readonly string[], words: readonly string[]): string {
  const hash = createHash("sha256").update([hashFiles(packageRoot(), files), ...words].join("\0"));
  return hash.digest("hex").slice(0, 16);
}

/**
 * A folder in the cache, filled by one process the first time. Its name holds its key, so a step that passes the
 * folders of earlier steps among its `words` is done again when they are.
 */
export function cachedStep(
  name: string,
  files: readonly string[],
  words: readonly string[],
  fill: (folder: string) => void,
): string {
  const folder = sandboxCache(`${name}-${keyOf(files, words)}`);
  return existsSync(folder) ? folder : withLock(`${folder}.lock`, () => ensureDirectory(folder, fill));
}
