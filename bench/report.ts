import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { jdkTool } from "../codegen/build/jdk.ts";

/** A Markdown table whose columns after the first hold numbers. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [line(header), `|---|${"--:|".repeat(header.length - 1)}`, ...rows.map(line)].join("\n");
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function describeMachine(): string {
  const jvm = spawnSync(jdkTool("java"), ["--version"], { encoding: "utf8" }).stdout.split(" ", 2).join(" ");
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GB; ${jvm}; Node ${process.versions.node}.`;
}

/** The least value that `share` of the values do not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}
