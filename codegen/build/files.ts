import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, relative, resolve } from "node:path";
import { UserError } from "./user-error.ts";

/** Every file below `directory` whose name ends in `suffix`, as sorted absolute paths. */
export function listFiles(directory: string, suffix = ""): string[] {
  return readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(directory, entry.name);
      if (entry.isDirectory()) return listFiles(path, suffix);
      return entry.name.endsWith(suffix) ? [path] : [];
    })
    .sort();
}

/** A short digest of the files' contents and of their paths from `base`. */
export function hashFiles(base: string, files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${relative(base, file)}\0`).update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

/** Makes `directory` with `fill` unless it exists. Other processes see it whole or not at all. */
export function ensureDirectory(directory: string, fill: (staging: string) => void): string {
  if (existsSync(directory)) return directory;
  mkdirSync(dirname(directory), { recursive: true });
  const staging = mkdtempSync(`${directory}.`);
  try {
    fill(staging);
    renameSync(staging, directory);
  } catch (error) {
    const anotherProcessWon = existsSync(directory);
    if (!anotherProcessWon) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return directory;
}

/** The folder is removed afterwards. */
export function inScratchDirectory<T>(work: (directory: string) => T): T {
  const directory = mkdtempSync(join(tmpdir(), "realmc-"));
  try {
    return work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

export function findOnPath(command: string, path = process.env.PATH ?? ""): string | undefined {
  const names = process.platform === "win32" ? [".exe", ".bat", ".cmd"].map((end) => command + end) : [command];
  return path
    .split(delimiter)
    .filter((directory) => directory !== "")
    .flatMap((directory) => names.map((name) => join(directory, name)))
    .find((file) => existsSync(file));
}

/** The absolute path of a file that the user named. */
export function requireFile(path: string): string {
  if (!existsSync(path)) throw new UserError(`${path} does not exist.`);
  if (statSync(path).isDirectory()) throw new UserError(`${path} is a folder, not a file.`);
  return resolve(path);
}
