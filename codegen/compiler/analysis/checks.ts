import type { Reporter } from "../diagnostics/reporter.ts";
import type { Program } from "../ir/program.ts";
import { contains } from "../ir/walk.ts";

/** A server uses a plugin's class as soon as it is loaded, so none of its modules may wait. */
export function checkTopLevelAwait({ evaluationOrder }: Program, reporter: Reporter): void {
  for (const { initializer } of evaluationOrder) {
    const waiting = initializer.body.find((statement) => contains(statement, (node) => node.kind === "await"));
    if (waiting)
      reporter.report("unsupportedSyntax", waiting.span ?? initializer.span, "A top-level `await` in a plugin");
  }
}
