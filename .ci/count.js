// Prints the closing line of .ci/run from vitest's JSON reports, and exits with 1 if anything failed.
import { existsSync, readFileSync } from "node:fs";

const [failedChecks, ...suites] = process.argv.slice(2);
let [passed, failed, skipped] = [0, Number(failedChecks), 0];

for (const suite of suites) {
  const [path, status] = suite.split("=");
  const report = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  passed += report.numPassedTests ?? 0;
  skipped += report.numPendingTests ?? 0;
  // A file that does not load, or a hook that throws, fails the run without failing a test.
  failed += Math.max(report.numFailedTests ?? 0, status === "0" ? 0 : 1);
}

console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
