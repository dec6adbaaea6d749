import { existsSync, copyFileSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runGradle } from "../build/gradle.ts";
import { keyOf, sandboxCache, sandboxSource } from "./cache.ts";
import { withLock } from "./lock.ts";
import { DEFAULT_API, SERVER_KINDS, serverKind, type ServerKind } from "./servers.ts";

const BUILD_FILES = ["build.gradle", "settings.gradle"];

/** Pairs of a library's coordinates, or `engine`, and a jar in Gradle's cache. */
type Jars = readonly (readonly string[])[];

/** What the sandbox itself runs on. */
export function engineJars(): string[] {
  return only(["engine"], resolve(serverKind(DEFAULT_API).libraries));
}

/** The first use of any version but the default fetches the libraries of all, since each start of Gradle is slow. */
export function serverLibraries({ version, libraries }: ServerKind): string[] {
  const fetched = version === DEFAULT_API ? libraries : SERVER_KINDS.flatMap((kind) => kind.libraries);
  return only(libraries, resolve([...new Set(fetched)]));
}

function only(names: readonly string[], jars: Jars): string[] {
  return jars.filter(([name]) => names.includes(name)).map(([, jar]) => jar);
}

function resolve(coordinates: readonly string[]): Jars {
  const list = sandboxCache(`libraries-${keyOf(BUILD_FILES.map(sandboxSource), coordinates)}.tsv`);
  const read = (): Jars =>
    readFileSync(list, "utf8")
      .split("\n")
      .map((line) => line.split("\t"));
  const isCurrent = (): boolean => existsSync(list) && read().every(([, jar]) => existsSync(jar));
  if (!isCurrent()) withLock(`${list}.lock`, () => isCurrent() || fetchAndList(coordinates, list));
  return read();
}

function fetchAndList(coordinates: readonly string[], list: string): void {
  console.error("Fetching the sandbox's libraries. This happens once.");
  // In a copy, since Gradle writes into its project and the package may be read-only.
  const projectDirectory = mkdtempSync(join(tmpdir(), "realmc-sandbox-"));
  const out = `${list}.${process.pid}`;
  try {
    for (const file of BUILD_FILES) copyFileSync(sandboxSource(file), join(projectDirectory, file));
    runGradle({ projectDirectory, tasks: ["listJars"], properties: { coordinates: coordinates.join(), out } });
    renameSync(out, list);
  } finally {
    rmSync(projectDirectory, { recursive: true, force: true });
  }
}
