import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { mapClassLines, writeJavaSources } from "../../../codegen/build/java-program.ts";
import { javac, JavacError, jdkTool } from "../../../codegen/build/jdk.ts";
import { runtimeClasses } from "../../../codegen/build/runtime.ts";
import { formatDiagnostics, type CompileResult } from "../../../codegen/compiler/index.ts";
import { packageRoot } from "../../../codegen/paths.ts";
import type { Outcome } from "./on-node.ts";

/** Runs the compiled cases with one javac and one JVM. A case that cannot run is given as the reason. */
export function runOnJvm(results: readonly (CompileResult | Error)[], directory: string): (Outcome | string)[] {
  const outcomes: (Outcome | string)[] = [];
  const runnable = new Map<number, CompileResult>();
  results.forEach((result, index) => {
    if (result instanceof Error) outcomes[index] = `The compiler crashed: ${result.stack}`;
    else if (result.diagnostics.length > 0) outcomes[index] = formatDiagnostics(result.diagnostics, { color: false });
    else runnable.set(index, result);
  });
  const classes = join(directory, "classes");
  for (const [index, errors] of compileAll(runnable, directory, classes)) outcomes[index] = `javac failed:\n${errors}`;
  mapClassLines(
    [...runnable.values()].flatMap((result) => result.files),
    classes,
  );

  // A case that hangs or ends the JVM takes none of the later ones with it.
  for (let waiting = [...runnable.keys()]; waiting.length > 0;) {
    const launchers = waiting.map((index) => runnable.get(index).mainClass);
    const args = [
      "-XX:+UseSerialGC",
      "-Xmx2g",
      "-cp",
      [classes, runtimeClasses()].join(delimiter),
      "CaseRunner",
      ...launchers,
    ];
    const run = spawnSync(jdkTool("java"), args, { encoding: "utf8", maxBuffer: 2 ** 28 });
    const [stdout, stderr] = [run.stdout, run.stderr].map((text) => text.split(/\0end (-?\d+)\0/));
    const count = Math.min(
      waiting.length,
      (stdout.length - 1) / 2 + (stdout.at(-1) !== "" || run.status !== 0 || stdout.length === 1 ? 1 : 0),
    );
    waiting.slice(0, count).forEach((index, position) => {
      const status = Number(stdout[position * 2 + 1] ?? run.status);
      outcomes[index] = { stdout: stdout[position * 2], stderr: stderr[position * 2], status };
    });
    waiting = waiting.slice(count);
  }
  return outcomes;
}

/** Drops from `runnable` the cases that javac refuses, and returns its errors for each. */
function compileAll(runnable: Map<number, CompileResult>, directory: string, outputDirectory: string) {
  const failures = new Map<number, string>();
  const paths = new Map(
    [...runnable].map(([index, { files }]) => [index, writeJavaSources(files, join(directory, "src"))]),
  );
  for (;;) {
    const files = [
      join(packageRoot(), "test/compiler/support/CaseRunner.java"),
      ...[...runnable.keys()].flatMap((index) => paths.get(index)),
    ];
    try {
      javac({ files, outputDirectory, classPath: [runtimeClasses()], flags: ["-nowarn", "-Xmaxerrs", "10000"] });
      return failures;
    } catch (error) {
      const before = runnable.size;
      for (const message of error instanceof JavacError ? error.message.split(/^(?=\S.*\.java:\d+: error)/m) : []) {
        const index = Number(/cases[\\/]c(\d+)[\\/].*: error/.exec(message)?.[1]);
        if (runnable.delete(index) || failures.has(index)) failures.set(index, (failures.get(index) ?? "") + message);
      }
      if (runnable.size === before) throw error;
    }
  }
}
