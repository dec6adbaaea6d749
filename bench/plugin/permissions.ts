import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { jdkTool } from "../../codegen/build/jdk.ts";
import { libraryJars } from "../../codegen/build/libraries.ts";
import { table } from "../report.ts";
import { compileWithPlugin, inFolder } from "./compiled.ts";

interface Metric {
  readonly score: number;
  readonly scoreError: number | "NaN";
}

interface JmhResult {
  readonly params: { readonly members: string };
  readonly primaryMetric: Metric;
  readonly secondaryMetrics: Readonly<Record<string, Metric>>;
}

/** Runs JMH on the plugin's permission check, as the compiler emits it. `words` are further options for JMH. */
export function benchmarkPermissions(directory: string, words: readonly string[]): string {
  const compiled = compileWithPlugin(inFolder("permission-checks.ts"), directory).classPath;
  const [classes] = compiled;
  const classPath = ["-classpath", [...compiled, ...libraryJars("jmh")].join(delimiter)];
  const results = join(directory, "results.json");
  // With annotation processing, which writes JMH's harness.
  execFileSync(jdkTool("javac"), [...classPath, "-d", classes, inFolder("PermissionCheck.java")]);
  const options = ["-prof", "gc", "-foe", "true", "-rf", "json", "-rff", results, ...words];
  execFileSync(jdkTool("java"), [...classPath, "org.openjdk.jmh.Main", ...options]);

  const rows = (JSON.parse(readFileSync(results, "utf8")) as JmhResult[]).map((result) => [
    result.params.members,
    `${result.primaryMetric.score.toFixed(1)} ± ${Number(result.primaryMetric.scoreError).toFixed(1)}`,
    result.secondaryMetrics["gc.alloc.rate.norm"].score.toFixed(3),
  ]);
  return table(["Members", "ns a check", "Bytes allocated a check"], rows);
}
