import type { Reporter } from "../diagnostics/reporter.ts";
import type { Program } from "../ir/program.ts";
import { contains } from "../ir/walk.ts";

/** Modules are evaluated one after another, so only the last may wait. */
export function checkTopLevelAwait({ evaluationOrder }: Program, reporter: Reporter): void {
  for (const { initializer } of evaluationOrder.slice(0, -1)) {
    const waiting = initializer.body.find((statement) => contains(statement, (node) => node.kind === "await"));
    if (waiting)
      reporter.report(
        "unsupportedSyntax",
        waiting.span ?? initializer.span,
        "A top-level `await` in an imported module",
      );
  }
}
