import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../../paths.ts";
import { exitStatusOf } from "../exit-status.ts";
import { buildPlugin } from "../plugin-jar.ts";

process.exitCode = await exitStatusOf(() => {
  const jar = buildPlugin({ progress: (step) => console.error(step) });
  const args = [join(packageRoot(), "bin", "realmc.js"), "sandbox", "--plugin", jar, ...process.argv.slice(2)];
  // Ctrl-C reaches the server too, which then needs time to save.
  process.on("SIGINT", () => {});
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
});
