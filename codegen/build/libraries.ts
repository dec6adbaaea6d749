import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { hashFiles } from "./files.ts";
import { runGradle } from "./gradle.ts";

/** The jars of a configuration in gradle/libraries.gradle. Gradle is asked only when that file or its cache changes. */
export function libraryJars(configuration: "bundled" | "checkstyle" | "graaljs" | "jmh"): string[] {
  const root = packageRoot();
  const key = hashFiles(root, [join(root, "gradle", "libraries.gradle")]);
  const list = join(cacheDirectory(), `jars-${configuration}-${key}.txt`);
  const read = (): string[] => readFileSync(list, "utf8").split("\n").filter(Boolean);
  if (!existsSync(list) || !read().every(existsSync)) {
    const listFile = `${list}.${process.pid}`;
    mkdirSync(cacheDirectory(), { recursive: true });
    runGradle({ projectDirectory: root, tasks: ["listJars"], properties: { configuration, listFile } });
    renameSync(listFile, list);
  }
  return read();
}

/** The packages that gradle/libraries.gradle moves, by their old internal names. */
export function relocatedPackages(): string[] {
  const script = readFileSync(join(packageRoot(), "gradle", "libraries.gradle"), "utf8");
  return [...script.matchAll(/'([\w.]+)': 'dev\.charmingrealm\.lib/g)].map(([, name]) => name.replaceAll(".", "/"));
}
