import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const UNREACHED = "{ burst: 1000000, per-minute: 1000000 }";

/** Writes a config.yml for clients that act faster than any player. */
export function liftRateLimits(serverDirectory: string): void {
  const folder = join(serverDirectory, "plugins", "CharmingRealm");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "config.yml"), `rate-limits: { actions: ${UNREACHED}, loads: ${UNREACHED} }\n`);
}
