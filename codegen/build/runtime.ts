import { join } from "node:path";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { ensureDirectory, hashFiles, listFiles } from "./files.ts";
import { javac, type JavacOptions, jdkKey } from "./jdk.ts";

let classes: string | undefined;

export function runtimeSources(): string {
  return join(packageRoot(), "codegen", "runtime", "src", "main", "java");
}

/** The folder of the runtime's class files, compiled once for each state of its sources. */
export function runtimeClasses(): string {
  return (classes ??= compileRuntime("runtime", { flags: ["-parameters"] }));
}

/** The same without the names of variables, which only the compiler reads. */
export function shippedRuntimeClasses(): string {
  return compileRuntime(`shipped-runtime-${jdkKey()}`, { debug: "source,lines" });
}

function compileRuntime(name: string, options: Pick<JavacOptions, "flags" | "debug">): string {
  const files = listFiles(runtimeSources(), ".java");
  return ensureDirectory(join(cacheDirectory(), `${name}-${hashFiles(runtimeSources(), files)}`), (staging) =>
    javac({ files, outputDirectory: staging, ...options }),
  );
}
