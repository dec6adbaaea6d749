import { solveFlows, type Reach } from "../analysis/reach.ts";
import type { CompileOptions } from "../api.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Program } from "../ir/program.ts";
import { presentMembers } from "../ir/types.ts";
import { Context } from "./context.ts";
import { lowerProgram } from "./modules.ts";
import { Needs } from "./needs.ts";
import type { LoadedProject } from "./project.ts";

export interface Lowered {
  readonly cx: Context;
  readonly program: Program;
  readonly reach: Reach;
}

/** Most programs take one pass. See `Needs`. */
export function lowerUntilSettled(project: LoadedProject, options: CompileOptions, reporter: Reporter): Lowered {
  const needs = new Needs();
  const forgetDiagnostics = reporter.checkpoint();
  for (;;) {
    const cx = new Context(project, options, reporter, needs);
    const program = lowerProgram(cx);
    const reach = solveFlows(cx.families, cx.flows);
    noteCopiedLiterals(cx, reach);
    if (!needs.takeChange()) return { cx, program, reach };
    forgetDiagnostics();
  }
}

/** The methods of an object literal are closures over that object, so a copy's would act on the original. */
function noteCopiedLiterals({ copies, selfReferring, needs }: Context, reach: Reach): void {
  if (selfReferring.length === 0) return;
  const members = copies.flatMap(presentMembers);
  const copied = new Set(
    members.flatMap((each) => (each.kind === "object" ? [...(reach.sources.get(each.family) ?? [])] : [])),
  );
  const copiesAnything = members.some((each) => each.kind !== "object" || reach.dynamic.has(each.family));
  for (const { literal, type } of selfReferring) {
    if (copiesAnything || (type.kind === "object" && copied.has(type.family as never))) needs.add("copied", literal);
  }
}
