import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../codegen/build/user-error.ts";
import { packageRoot } from "../codegen/paths.ts";
import { writeProgram } from "./generated-source.ts";
import { table } from "./report.ts";

const LINE_COUNTS = [1_500, 15_000, 150_000];
const REPORT_USAGE = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

interface Cost {
  readonly seconds: number;
  readonly processorSeconds: number;
  readonly megabytes: number;
}

/** Times `realmc emit` in a new process. `words` may give other line counts. */
export function benchmarkCompiler(directory: string, words: readonly string[]): string {
  const counts = words.length > 0 ? words.map(Number) : LINE_COUNTS;
  if (!counts.every((count) => count > 0 && Number.isInteger(count))) {
    throw new UserError(`Expected line counts, but got: ${words.join(" ")}.`);
  }
  const small = join(directory, "hello.ts");
  writeFileSync(small, 'console.log([1, 2, 3].map((n) => n * 2).join(" "));\n');
  // The first run also bundles the compiler and builds the runtime, which happens once for an installation.
  const latency = Math.min(...[1, 2, 3].map(() => measure("run", small).seconds));
  let previous: Cost | undefined;
  const rows = counts.map((count) => {
    const { entry, lines } = writeProgram(join(directory, `source${count}`), count);
    const cost = measure("emit", entry, "--out", join(directory, `java${count}`));
    const growth = (key: keyof Cost): string => (previous ? `${(cost[key] / previous[key]).toFixed(1)}×` : "");
    const figures = [cost.seconds.toFixed(1), cost.processorSeconds.toFixed(1), cost.megabytes.toFixed(0)];
    const row = [lines.toLocaleString("en-US"), ...figures, growth("processorSeconds"), growth("megabytes")];
    previous = cost;
    return row;
  });
  const header = [
    "Lines",
    "Elapsed, s",
    "Processor, s",
    "Peak memory, MB",
    "Growth in processor time",
    "Growth in memory",
  ];
  return `${table(header, rows)}\n\n\`realmc run\` on one line takes ${latency.toFixed(1)} s.`;
}

function measure(...args: string[]): Cost {
  const start = performance.now();
  const command = ["--import", REPORT_USAGE, join(packageRoot(), "bin", "realmc.js"), ...args];
  const { status, output } = spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "inherit", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`realmc ${args.join(" ")} failed.`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  return { seconds, processorSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}
