import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { isAccepted } from "../build/diagnostics.ts";
import { stubsJar } from "../build/java-environment.ts";
import { compileJavaSources } from "../build/java-program.ts";
import { runJava } from "../build/run-java.ts";
import { runtimeClasses } from "../build/runtime.ts";
import { compileProgram } from "./program.ts";

const JVM_FLAGS = [
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
  // A script's top-level code is one method, which the JIT would otherwise leave alone past 8,000 bytes.
  "-XX:-DontCompileHugeMethods",
  "-Dfile.encoding=UTF-8",
  // Standard output is the program's alone, and the JVM would put its warnings there.
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
  "-XX:+DisplayVMOutputToStderr",
];

export async function run(path: string, args: readonly string[], options: { javaLines?: boolean }): Promise<number> {
  const program = compileProgram(path);
  if (!isAccepted(program)) return 1;
  if (program.mainClass === undefined) throw new Error("The compiler gave the program no main class");

  const directory = mkdtempSync(join(tmpdir(), "realmc-run-"));
  try {
    const classPath = [runtimeClasses(), ...(program.environment ? [stubsJar(program.environment)] : [])];
    const classes = compileJavaSources(program.files, { directory, classPath, javaLines: options.javaLines });
    // Without the stubs, which are for javac alone.
    return await runJava([
      ...JVM_FLAGS,
      "-cp",
      [classes, runtimeClasses()].join(delimiter),
      program.mainClass,
      ...args,
    ]);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
