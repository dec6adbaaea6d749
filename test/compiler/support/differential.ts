import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileCases } from "./batch.ts";
import type { Case } from "./cases.ts";
import { runOnJvm } from "./on-jvm.ts";
import { runOnNode, type Outcome } from "./on-node.ts";

export interface Comparison {
  readonly node: Outcome;
  /** A string says why the case did not run. */
  readonly jvm: Outcome | string;
}

/** `KEEP=1` leaves the folder with the generated Java, and prints where it is. */
export async function inScratchFolder<T>(use: (directory: string) => Promise<T> | T): Promise<T> {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "realmc-cases-")));
  try {
    return await use(directory);
  } finally {
    if (process.env.KEEP) console.log(`Kept ${directory}`);
    else rmSync(directory, { recursive: true, force: true });
  }
}

export function runBothWays(cases: readonly Case[]): Promise<Comparison[]> {
  return inScratchFolder(async (directory) => {
    const [onNode, onJvm] = await Promise.all([
      runOnNode(cases, join(directory, "node")),
      Promise.resolve().then(() => runOnJvm(compileCases(cases, join(directory, "ts")), directory)),
    ]);
    return cases.map((_, index) => ({ node: onNode[index], jvm: onJvm[index] }));
  });
}

/** Says how the JVM's result differs from Node's, if it does. */
export function describeDifference({ node, jvm }: Comparison): string | undefined {
  if (typeof jvm === "string") return jvm;
  if (node.stdout === "") return `The case prints nothing on Node, so it compares nothing.\n${node.stderr}`;
  if (jvm.stdout === node.stdout && jvm.status === node.status) return undefined;
  const [expected, actual] = [node, jvm].map(({ stdout }) => stdout.split("\n"));
  const line = Math.max(
    0,
    expected.findIndex((text, index) => text !== actual[index]),
  );
  const summary = [`Line ${line + 1} of the output:`, `Node: ${expected[line]}`, `JVM:  ${actual[line]}`];
  return [...summary, `Status: Node ${node.status}, JVM ${jvm.status}`, jvm.stderr.slice(0, 800)].join("\n");
}
