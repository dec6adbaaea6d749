// npm run bench [-- NAME [words for that benchmark]] prints the results as Markdown.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exitStatusOf } from "../codegen/build/exit-status.ts";
import { UserError } from "../codegen/build/user-error.ts";
import { benchmarkCompiler } from "./compile-time.ts";
import { benchmarkDevReload } from "./dev-reload.ts";
import { benchmarkBrowser } from "./plugin/browser.ts";
import { benchmarkNetwork } from "./plugin/network.ts";
import { benchmarkPermissions } from "./plugin/permissions.ts";
import { benchmarkCreation, benchmarkUnloading } from "./plugin/worlds.ts";
import { benchmarkPrograms } from "./programs.ts";
import { describeMachine } from "./report.ts";

/** Gets an empty folder and the words after its name, and gives its results as Markdown. */
type Benchmark = (directory: string, words: readonly string[]) => string | Promise<string>;

const BENCHMARKS = new Map<string, Benchmark>([
  ["programs", benchmarkPrograms],
  ["compile", benchmarkCompiler],
  ["dev", benchmarkDevReload],
  ["permissions", benchmarkPermissions],
  ["creation", benchmarkCreation],
  ["unloading", benchmarkUnloading],
  ["browser", benchmarkBrowser],
  ["network", benchmarkNetwork],
]);

process.exitCode = await exitStatusOf(async () => {
  const [chosen, ...words] = process.argv.slice(2);
  if (chosen !== undefined && !BENCHMARKS.has(chosen)) {
    throw new UserError(`There is no benchmark named ${chosen}. Choose from: ${[...BENCHMARKS.keys()].join(", ")}.`);
  }
  console.log(describeMachine());
  for (const [name, benchmark] of BENCHMARKS) {
    if (chosen !== undefined && chosen !== name) continue;
    const directory = mkdtempSync(join(tmpdir(), "realmc-bench-"));
    try {
      console.log(`\n### ${name}\n\n${await benchmark(directory, words)}`);
    } finally {
      rmSync(directory, { recursive: true, force: true });
    }
  }
  return 0;
});
