import { describeDifference, runBothWays, type Comparison } from "../support/differential.ts";

export interface Failure {
  /** Equal for failures that are probably one fault, so that reducing does not drift to another. */
  readonly kind: string;
  readonly description: string;
}

/** Runs programs on Node and on the JVM, and gives a failure for each that differs. */
export async function tryPrograms(texts: readonly string[]): Promise<(Failure | undefined)[]> {
  const comparisons = await runBothWays(texts.map((text) => ({ group: "fuzz", name: "", files: { "main.ts": text } })));
  return comparisons.map((comparison) => {
    const description = describeDifference(comparison);
    return description === undefined ? undefined : { kind: kindOf(comparison), description };
  });
}

function kindOf({ node, jvm }: Comparison): string {
  if (typeof jvm !== "string") return node.status === 0 && node.stdout !== "" ? "wrong answer" : "Node fails";
  const [, code, javacError] = /error ((?:TS|RC)\d+)|\.java:\d+: error: (.*)/.exec(jvm) ?? [];
  return (
    code ??
    (javacError
      ? `javac: ${javacError
          .replace(/^variable \S+/, "variable")
          .split(" ", 3)
          .join(" ")}`
      : jvm.split("\n")[0])
  );
}
