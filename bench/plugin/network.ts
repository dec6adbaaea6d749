import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../../codegen/paths.ts";

export function benchmarkNetwork(directory: string): string {
  const script = [join(packageRoot(), "bin", "script.js"), "test/network/simulation.ts"];
  return execFileSync(process.execPath, ["--max-old-space-size=8192", ...script, directory], { encoding: "utf8" });
}
