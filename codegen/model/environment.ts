import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { JavaEnvironment } from "../compiler/api.ts";
import { packageRoot } from "../paths.ts";
import { jarModel } from "./archive-model.ts";
import { classDirectoryModel } from "./class-file.ts";
import { findJdkSymbolFile, jdkModel } from "./jdk.ts";
import { combineModels } from "./lazy-model.ts";
import { mergedModel } from "./merged-model.ts";
import { tablePath } from "./table-file.ts";
import { DEFAULT_TARGETS, oldestTarget } from "./tables.ts";
import { typingModules } from "./typings/typing-modules.ts";
import { ensureTypings } from "./typings/typings-directory.ts";

export interface EnvironmentOptions {
  /** Holds the typings, in a folder for each set of inputs, unless `typingsDirectory` is given. */
  readonly cacheDirectory: string;
  readonly jars?: readonly string[];
  readonly classDirectories?: readonly string[];
  /** By default Spigot and Paper up to 1.20.1. */
  readonly targets?: readonly string[];
  readonly typingsDirectory?: string;
}

/** The JDK as of Java 8, the server as seen from the oldest target, and libraries, with up-to-date typings. */
export function loadJavaEnvironment(options: EnvironmentOptions): JavaEnvironment {
  const { jars = [], classDirectories = [], targets = DEFAULT_TARGETS } = options;
  const base = oldestTarget(targets);
  const missing = jars.find((jar) => !statSync(jar, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new Error(`The library ${missing} does not exist, or is not a file.`);

  const symbolFile = findJdkSymbolFile();
  const jdk = jdkModel(symbolFile);
  const others = combineModels([
    mergedModel(base),
    ...jars.map((jar) => jarModel(jar)),
    ...classDirectories.map((directory) => classDirectoryModel(directory)),
  ]);

  const { size, mtimeMs } = statSync(symbolFile);
  const files = [...generatorFiles(), ...jars, ...classDirectories.flatMap((folder) => filesBelow(folder, ".class"))];
  const key = fingerprint(`${base} ${symbolFile} ${size} ${mtimeMs}`, files);
  const typingsDirectory = resolve(options.typingsDirectory ?? join(options.cacheDirectory, "typings", key));
  ensureTypings(typingsDirectory, key, () => typingModules(jdk, others));
  return { model: combineModels([jdk, others]), typingsDirectory, targets };
}

/** A package that ships only the bundle has no model sources; the version in its package.json stands for them. */
function generatorFiles(): string[] {
  const sources = join(packageRoot(), "codegen", "model");
  return [tablePath(), ...(existsSync(sources) ? filesBelow(sources, ".ts") : [join(packageRoot(), "package.json")])];
}

function filesBelow(directory: string, extension: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .sort()
    .map((path) => join(directory, path));
}

function fingerprint(text: string, files: readonly string[]): string {
  const hash = createHash("sha256").update(text);
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 20);
}
