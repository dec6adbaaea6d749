import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { keyOf } from "../sandbox/cache.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { runGradle } from "./gradle.ts";

/** The jars of a configuration in gradle/libraries.gradle. Gradle is asked only when that file or its cache changes. */
export function libraryJars(
  configuration: "bundled" | "checkstyle" | "graaljs" | "jmh" | "proguard" | "provided",
): string[] {
  return resolveJars(configuration, []);
}

/** The jars of those coordinates, with what they depend on, from Maven Central. */
export function mavenJars(coordinates: readonly string[]): string[] {
  return coordinates.length === 0 ? [] : resolveJars("requested", coordinates);
}

function resolveJars(configuration: string, coordinates: readonly string[]): string[] {
  const root = packageRoot();
  const key = keyOf([join(root, "gradle", "libraries.gradle")], coordinates);
  const list = join(cacheDirectory(), `jars-${configuration}-${key}.txt`);
  const read = (): string[] => readFileSync(list, "utf8").split("\n").filter(Boolean);
  if (!existsSync(list) || !read().every(existsSync)) {
    const listFile = `${list}.${process.pid}`;
    mkdirSync(cacheDirectory(), { recursive: true });
    runGradle({
      projectDirectory: root,
      tasks: ["listJars"],
      properties: { configuration, listFile, coordinates: coordinates.join() },
    });
    renameSync(listFile, list);
  }
  return read();
}

/** The packages that gradle/libraries.gradle moves, by their old internal names. */
export function relocatedPackages(): string[] {
  const script = readFileSync(join(packageRoot(), "gradle", "libraries.gradle"), "utf8");
  return [...script.matchAll(/'([\w.]+)': 'dev\.charmingrealm\.lib/g)].map(([, name]) => name.replaceAll(".", "/"));
}
