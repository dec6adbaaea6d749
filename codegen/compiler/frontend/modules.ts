import { ts } from "ts-morph";
import type { Module, Program } from "../ir/program.ts";
import { builtin, UNDEFINED } from "../ir/types.ts";
import { contains } from "../ir/walk.ts";
import { completeConstructor, implicitConstructors } from "./constructors.ts";
import type { Context } from "./context.ts";
import { inheritJavaConstructors } from "./java/inherited-constructors.ts";
import { lowerBody } from "./statements.ts";
import { widenFieldsReadEarly } from "../analysis/early-fields.ts";

export function lowerProgram(cx: Context): Program {
  const modules = cx.project.sources.map((file) => lowerModule(cx, file));
  const classes = [...cx.declarations.classes.values()];
  inheritJavaConstructors(cx, { modules, classes }, implicitConstructors);
  classes.forEach(completeConstructor);
  widenFieldsReadEarly(classes, cx.families);
  for (const check of cx.deferred) check();
  cx.types.expandShapes();
  return { modules, evaluationOrder: evaluationOrder(cx), classes, enums: [...cx.declarations.enums.values()] };
}

function lowerModule(cx: Context, file: ts.SourceFile): Module {
  const module = cx.declarations.moduleOf(file);
  const { initializer } = module;
  initializer.body = cx.within(initializer, undefined, () => lowerBody(cx, file, file.statements));
  if (initializer.body.some((statement) => contains(statement, (node) => node.kind === "await"))) {
    module.initializer = { ...initializer, isAsync: true, result: builtin("JsPromise", UNDEFINED) };
  }
  return module;
}

/** Depth first, each module after its imports, as ES modules are evaluated. */
function evaluationOrder(cx: Context): Module[] {
  const order: Module[] = [];
  const seen = new Set<ts.SourceFile>();
  const visit = (file: ts.SourceFile): void => {
    if (seen.has(file)) return;
    seen.add(file);
    for (const statement of file.statements) {
      const specifier = evaluatedSpecifier(cx, statement);
      const imported = specifier && cx.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (!imported || !ts.isSourceFile(imported) || imported.isDeclarationFile) continue;
      visit(imported);
      cx.declarations.moduleOf(file).imports.push(cx.declarations.moduleOf(imported));
    }
    order.push(cx.declarations.moduleOf(file));
  };
  cx.project.entries.forEach(visit);
  return order;
}

function evaluatedSpecifier(cx: Context, statement: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement)) {
    const isKept = !statement.importClause || cx.declarations.usedImports.has(statement);
    return isKept ? statement.moduleSpecifier : undefined;
  }
  if (!ts.isExportDeclaration(statement) || statement.isTypeOnly) return undefined;
  const { exportClause } = statement;
  const hasOnlyTypes =
    exportClause && ts.isNamedExports(exportClause) && exportClause.elements.every((e) => e.isTypeOnly);
  return hasOnlyTypes ? undefined : statement.moduleSpecifier;
}
