import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Families } from "../../ir/families.ts";
import type { Statement } from "../../ir/nodes.ts";
import type { FunctionDef, Program, Variable } from "../../ir/program.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { allFunctions } from "../usage.ts";
import { Bindings } from "./bindings.ts";
import { reportCertainFailures } from "./certain-failures.ts";
import { EarlyUseFinder, type EarlyUses } from "./early-uses.ts";
import { addReadinessChecks } from "./readiness.ts";

/**
 * Java has no temporal dead zone. A use that is sure to come before its declaration is refused; one that only may
 * tests a flag, and throws as JavaScript does. Afterwards no `declare` of a class's name is left.
 */
export function checkInitialization(program: Program, families: Families, reporter: Reporter): void {
  const bindings = new Bindings(program);
  const uses: EarlyUses = new Map();
  const search = (body: readonly Statement[], isInside: (fn: FunctionDef) => boolean): void => {
    const finder = new EarlyUseFinder(bindings, namesDeclaredIn(body), isInside, uses);
    for (const statement of body) finder.step(statement);
  };

  const topLevel = program.evaluationOrder.flatMap(({ initializer }) => initializer.body);
  search(topLevel, () => true);
  if (uses.size > 0) reportCertainFailures(program, bindings, namesDeclaredIn(topLevel), reporter);

  const functions = allFunctions(program);
  for (const { span, body } of functions.slice(program.modules.length)) {
    const end = body.reduce((last, statement) => Math.max(last, statement.span?.end ?? 0), span.end);
    search(body, (fn) => fn.span.source === span.source && fn.span.start > span.start && fn.span.end <= end);
  }
  addReadinessChecks(functions, uses, families);
}

/** The names with a dead zone, and the static fields whose early value Java would not show as `undefined`. */
function namesDeclaredIn(body: readonly Statement[]): Set<Variable> {
  const names = new Set<Variable>();
  const visit = (node: Node): void => {
    if (node.kind === "declare") {
      const { variable, value } = node;
      const isEarlyUndefined = !value || ["object", "builtin", "record", "function"].includes(variable.type.kind);
      if (variable.isLexical || variable.nameOf || (variable.staticOf && !isEarlyUndefined)) names.add(variable);
    }
    forEachChild(node, visit);
  };
  body.forEach(visit);
  return names;
}
