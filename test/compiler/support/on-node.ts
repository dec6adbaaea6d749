import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ts } from "ts-morph";
import { packageRoot } from "../../../codegen/paths.ts";
import { writeFiles } from "./batch.ts";
import type { Case } from "./cases.ts";

export interface Outcome {
  readonly stdout: string;
  readonly status: number;
  readonly stderr: string;
}

const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  rewriteRelativeImportExtensions: true,
};

/**
 * Runs each case in a Node process of its own, with its types stripped by TypeScript. Another process starts them, so
 * they go on while this one is busy compiling.
 */
export async function runOnNode(cases: readonly Case[], directory: string): Promise<Outcome[]> {
  const scripts = cases.map(({ files }, index) => {
    const folder = join(directory, `case${index}`);
    for (const [path, text] of Object.entries(files)) {
      writeFiles(folder, { [path.replace(/\.ts$/, ".js")]: ts.transpileModule(text, { compilerOptions }).outputText });
    }
    return join(folder, "main.js");
  });
  writeFiles(directory, { "package.json": '{ "type": "module" }', "scripts.json": JSON.stringify(scripts) });
  const runner = join(packageRoot(), "test/compiler/support/run-scripts.js");
  await promisify(execFile)(process.execPath, [runner, "scripts.json", "outcomes.json"], { cwd: directory });
  return JSON.parse(readFileSync(join(directory, "outcomes.json"), "utf8"));
}
