import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { JAR_VERSIONS } from "../../codegen/build/editions.ts";
import { packageRoot } from "../../codegen/paths.ts";

const read = (path: string) => readFileSync(join(packageRoot(), path), "utf8");
const workflow = read(".github/workflows/build.yml");

test("the workflow uploads every jar, and tries Paper of every version that has one", () => {
  const { upload, paper } = parse(workflow).jobs;
  expect(upload.strategy.matrix.edition).toEqual(["universal", ...JAR_VERSIONS]);
  expect(paper.strategy.matrix.minecraft).toEqual(JAR_VERSIONS);
});

test("the workflow runs the build and every suite of tests, and no script that is gone", () => {
  const run = [...workflow.matchAll(/npm (?:run ([\w:-]+)|(test))/g)].map(([, script, test]) => script ?? test);
  const scripts = Object.keys(JSON.parse(read("package.json")).scripts);
  expect(scripts).toEqual(expect.arrayContaining(run));
  expect(run).toEqual(expect.arrayContaining(["build", ...scripts.filter((name) => name.startsWith("test"))]));
});
