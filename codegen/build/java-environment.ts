import { basename, join } from "node:path";
import type { JavaEnvironment } from "../compiler/api.ts";
import { loadJavaEnvironment, oldestTarget, writeStubs } from "../model/index.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { adapterInterfaceJar } from "./adapters.ts";
import { ensureDirectory, listFiles } from "./files.ts";
import { libraryJars } from "./libraries.ts";
import { apiJar } from "./plugin-api.ts";
import { runtimeClasses } from "./runtime.ts";

/** What `java:` imports reach: the JDK, the server, the runtime and `jars`. */
export function javaEnvironment(
  jars: readonly string[] = [],
  typingsDirectory?: string,
  targets?: readonly string[],
): JavaEnvironment {
  const classDirectories = [runtimeClasses()];
  return loadJavaEnvironment({ cacheDirectory: cacheDirectory(), jars, classDirectories, typingsDirectory, targets });
}

/** What the plugin's TypeScript may import beyond the JDK and the server. */
export function pluginLibraries(): string[] {
  return [...libraryJars("bundled"), adapterInterfaceJar(), apiJar()];
}

/** Where plugin-src/tsconfig.json, and so `tsc` and editors, look for them. */
export function writeEditorTypings(): void {
  javaEnvironment(pluginLibraries(), join(packageRoot(), "build", "typings"));
}

/** A jar of the merged API for javac. Takes an environment whose typings are in the cache. */
export function stubsJar({ model, targets, typingsDirectory }: JavaEnvironment): string {
  // The typings' folder is named after everything that the model was made from.
  const directory = join(cacheDirectory(), "stubs", basename(typingsDirectory));
  return listFiles(
    ensureDirectory(directory, (staging) => writeStubs(model, oldestTarget(targets), staging, { merged: true })),
    ".jar",
  )[0];
}
