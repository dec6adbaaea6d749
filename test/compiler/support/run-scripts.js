// Runs each script of a JSON list in a Node process of its own, and writes their outcomes as JSON.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const [listPath, outcomesPath] = process.argv.slice(2);
// Node reads extra certificates as it starts, which can take longer than a case does.
const env = { ...process.env, FORCE_COLOR: "0", NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: undefined };
const outcomes = JSON.parse(readFileSync(listPath, "utf8")).map((script) => {
  const options = { timeout: 60_000, maxBuffer: 2 ** 26, encoding: "utf8", env };
  const { stdout, stderr, status } = spawnSync(process.execPath, [script], options);
  return { stdout, stderr, status: status ?? -1 };
});
writeFileSync(outcomesPath, JSON.stringify(outcomes));
