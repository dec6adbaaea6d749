import { readFileSync } from "node:fs";
import { parseCases } from "./cases.ts";
import { describeDifference, runBothWays } from "./differential.ts";

// Compares any files of cases, and prints only the differences: `npm run compare -- FILE.ts…`
const cases = process.argv.slice(2).flatMap((path) => parseCases(path, readFileSync(path, "utf8")));
const differences = (await runBothWays(cases)).map(describeDifference);
differences.forEach((difference, index) => {
  if (difference)
    console.log(`--- c${index} ${cases[index].group}: ${cases[index].name}\n${difference.slice(0, 1200).trimEnd()}`);
});
const failed = differences.filter(Boolean).length;
console.log(`${cases.length - failed} same, ${failed} different`);
process.exitCode = failed > 0 ? 1 : 0;
