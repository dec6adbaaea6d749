import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildPrograms, startWorker } from "../../bench/engines.ts";
import { PROGRAM_SIZES } from "../../bench/programs.ts";

const names = Object.keys(PROGRAM_SIZES);
const directory = mkdtempSync(join(tmpdir(), "realmc-bench-test-"));

beforeAll(() => buildPrograms(names, directory));
afterAll(() => rmSync(directory, { recursive: true, force: true }));

test.each(names)("%s gives one result on Node, compiled and in Java", async (name) => {
  const workers = (["node", "compiled", "java"] as const).map((engine) => startWorker(engine, name, 1, directory));
  try {
    const [node, ...others] = (await Promise.all(workers.map((worker) => worker.run()))).map(({ result }) => result);
    expect(node).toMatch(/[1-9]/);
    expect(others).toEqual([node, node]);
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
});
