import { execFile } from "node:child_process";
import { join } from "node:path";
import { ts } from "ts-morph";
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

/** Runs each case in a Node process of its own, with its types stripped by TypeScript. */
export async function runOnNode(cases: readonly Case[], directory: string): Promise<Outcome[]> {
  writeFiles(directory, { "package.json": '{ "type": "module" }' });
  const outcomes: Outcome[] = [];
  let next = 0;
  const work = async () => {
    for (let index = next++; index < cases.length; index = next++) {
      const folder = join(directory, `case${index}`);
      for (const [path, text] of Object.entries(cases[index].files)) {
        writeFiles(folder, {
          [path.replace(/\.ts$/, ".js")]: ts.transpileModule(text, { compilerOptions }).outputText,
        });
      }
      outcomes[index] = await runScript(join(folder, "main.js"));
    }
  };
  await Promise.all([work(), work()]);
  return outcomes;
}

function runScript(path: string): Promise<Outcome> {
  const options = { timeout: 60_000, maxBuffer: 2 ** 26, env: { ...process.env, FORCE_COLOR: "0", NODE_OPTIONS: "" } };
  return new Promise((resolve) => {
    execFile(process.execPath, [path], options, (error, stdout, stderr) =>
      resolve({ stdout, stderr, status: error ? Number(error.code ?? -1) : 0 }),
    );
  });
}
