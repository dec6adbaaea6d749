import { join } from "node:path";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { ensureDirectory, hashFiles, listFiles } from "./files.ts";
import { javac } from "./jdk.ts";

let classes: string | undefined;

export function runtimeSources(): string {
  return join(packageRoot(), "codegen", "runtime", "src", "main", "java");
}

/** The folder of the runtime's class files, compiled once for each state of its sources. */
export function runtimeClasses(): string {
  if (classes === undefined) {
    const files = listFiles(runtimeSources(), ".java");
    classes = ensureDirectory(join(cacheDirectory(), `runtime-${hashFiles(runtimeSources(), files)}`), (staging) =>
      javac({ files, outputDirectory: staging, flags: ["-parameters"] }),
    );
  }
  return classes;
}
