import type { Reporter } from "../diagnostics/reporter.ts";
import type { Program, Span } from "../ir/program.ts";
import { presentMembers, type ShapeFamily, type Type } from "../ir/types.ts";
import { contains } from "../ir/walk.ts";
import type { Reach } from "./reach.ts";

/** The methods of an object literal are closures over that object, so a copy's would act on the original. */
export function checkCopies(
  copies: readonly { readonly type: Type; readonly span: Span }[],
  selfReferring: ReadonlySet<ShapeFamily>,
  reach: Reach,
  reporter: Reporter,
): void {
  if (selfReferring.size === 0) return;
  for (const { type, span } of copies) {
    const sources = presentMembers(type).flatMap((member) =>
      member.kind === "object" ? [...(reach.sources.get(member.family) ?? [])] : [],
    );
    if (sources.some((source) => source.kind === "shape" && selfReferring.has(source)))
      reporter.report("copiedThis", span);
  }
}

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
