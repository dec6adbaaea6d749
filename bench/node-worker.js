// The counterpart of Worker.java for Node: node node-worker.js SCRIPT SIZE
import { readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { createInterface } from "node:readline";

const [script, size] = process.argv.slice(2);
const { once } = new Function(`${readFileSync(script, "utf8")}; return entry;`)();

createInterface({ input: process.stdin }).on("line", () => {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  const result = once(size);
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(usage)];
  // Other processes add to the first, and V8's helper threads to the second.
  console.log(Math.min(elapsed, (user + system) / 1000), result);
});
