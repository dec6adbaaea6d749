import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readCases } from "./support/cases.ts";
import { describeDifference, runBothWays, type Comparison } from "./support/differential.ts";

const cases = readCases(join(import.meta.dirname, "cases"), process.env.CASES);
let comparisons: Comparison[];

beforeAll(async () => {
  comparisons = await runBothWays(cases);
}, 900_000);

cases.forEach(({ group, name }, index) => {
  test(`${group}: ${name}`, () => {
    const difference = describeDifference(comparisons[index]);
    if (difference !== undefined) expect.fail(difference);
  });
});
