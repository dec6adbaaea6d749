// Prints the closing line of .ci/run from vitest's JSON report, and exits with 1 if anything failed.
import { existsSync, readFileSync } from "node:fs";

const [path, testStatus, failedChecks] = process.argv.slice(2);
const report = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
const { numPassedTests: passed = 0, numFailedTests = 0, numPendingTests: skipped = 0 } = report;
// A file that does not load, or a hook that throws, fails the run without failing a test.
const failed = Math.max(numFailedTests, testStatus === "0" ? 0 : 1) + Number(failedChecks);

console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
