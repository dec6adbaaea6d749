import { ts } from "ts-morph";
import { runtimeClasses } from "../build/runtime.ts";
import { classDirectoryModel, mayBeAbsent, type ClassModel } from "../model/index.ts";
import { Captures } from "./analysis/captures.ts";
import { checkTopLevelAwait } from "./analysis/checks.ts";
import { Facts } from "./analysis/facts.ts";
import { checkInitialization } from "./analysis/initialization/check.ts";
import { splitLargeCode } from "./analysis/large-code.ts";
import { Usage } from "./analysis/usage.ts";
import { checkVersions } from "./analysis/versions/check.ts";
import { widenForOverlookedValues } from "./analysis/widening.ts";
import { checkWorkers } from "./analysis/workers/check.ts";
import type { CompileOptions, CompileResult } from "./api.ts";
import { Reporter } from "./diagnostics/reporter.ts";
import type { Analyses } from "./emit/emitter.ts";
import { emitProgram } from "./emit/program.ts";
import { deepestBracket, deepestCode, isStackOverflow } from "./frontend/nesting.ts";
import { lowerUntilSettled } from "./frontend/passes.ts";
import { JAVA_PREFIX, loadProject, type LoadedProject } from "./frontend/project.ts";
import { SourceFiles } from "./frontend/source-files.ts";
import { checkSubset, reportTypeErrors } from "./frontend/subset-check.ts";
import type { Span } from "./ir/program.ts";
import { RUNTIME_PACKAGE } from "./java/types.ts";
import { optimise } from "./optimise/index.ts";
import { Tags } from "./optimise/tags.ts";

export type * from "./api.ts";
export { formatDiagnostics } from "./diagnostics/format.ts";

let runtimeModel: ClassModel | undefined;

/** Given the same `files` again, with the same Java environment, it does not parse the typings again. */
export function compile(options: CompileOptions, files = new SourceFiles()): CompileResult {
  let project: LoadedProject;
  try {
    project = loadProject(options, files);
  } catch (error) {
    return asTooDeep(error, () => files.latest && deepestBracket(files.latest.path, files.latest.text), new Reporter());
  }
  return compileProject(project, options);
}

export function compileProject(project: LoadedProject, options: CompileOptions): CompileResult {
  const reporter = new Reporter();
  try {
    const analyses = isWellTyped(project, reporter) ? analyse(project, options, reporter) : undefined;
    const emitted = analyses && emitProgram(analyses, options, reporter);
    return emitted && reporter.isClean
      ? { diagnostics: [], ...emitted }
      : { diagnostics: reporter.diagnostics, files: [] };
  } catch (error) {
    // What was refused is lowered to a stand-in, on which a later pass may fail.
    if (!reporter.isClean) return { diagnostics: reporter.diagnostics, files: [] };
    return asTooDeep(error, () => deepestCode(project.sources), reporter);
  }
}

/** Refuses the code that has exhausted the stack, and throws any other error on. */
function asTooDeep(error: unknown, findCulprit: () => Span | undefined, reporter: Reporter): CompileResult {
  const culprit = isStackOverflow(error) ? findCulprit() : undefined;
  if (!culprit) throw error;
  reporter.report("tooDeep", culprit);
  return { diagnostics: reporter.diagnostics, files: [] };
}

/** Also reports what the syntax alone rules out, which does not keep the later passes from finding more. */
function isWellTyped({ program, sources, undecodable }: LoadedProject, reporter: Reporter): boolean {
  const areShallow = sources.map((file) => checkSubset(file, undecodable.has(file.fileName), reporter)).every(Boolean);
  if (!areShallow) return false;
  const syntactic = sources.flatMap((file) => program.getSyntacticDiagnostics(file));
  const errors = syntactic.length > 0 ? syntactic : sources.flatMap((file) => program.getSemanticDiagnostics(file));
  reportTypeErrors(errors, reporter);
  return errors.length === 0;
}

function analyse(project: LoadedProject, options: CompileOptions, reporter: Reporter): Analyses | undefined {
  const { cx, program: lowered, reach } = lowerUntilSettled(project, options, reporter);
  // A class that was refused whole leaves too little to go on with.
  if (!reporter.isClean && lowered.classes.some((each) => !each.constructorDef)) return undefined;
  checkInitialization(lowered, cx.families, reporter);
  const program = splitLargeCode(lowered);
  const captures = new Captures(program);
  widenForOverlookedValues(cx.families, captures, reach);
  const usage = new Usage(program, reach, cx.flows);
  if (options.kind === "plugin") checkTopLevelAwait(program, reporter);
  if (project.java) {
    checkVersions(program, captures, usage, project.java, reporter);
    checkWorkers(program, captures, project.java.model, options.kind === "plugin", reporter);
  }
  const tags = new Tags(program, usage, reach);
  const optimised = optimise(program, cx.families, captures, usage, tags);
  const runtime = (runtimeModel ??= classDirectoryModel(runtimeClasses()));
  const model: ClassModel = { find: (name) => (name.startsWith(RUNTIME_PACKAGE) ? runtime : cx.java.model).find(name) };
  return {
    program,
    families: cx.families,
    reach,
    captures: optimised,
    usage,
    facts: new Facts(program, optimised, usage, reach),
    tags,
    model,
    mayBeAbsent: (className) => project.java !== undefined && mayBeAbsent(model, className, project.java.targets),
    importedNames: importedJavaNames(project),
  };
}

function importedJavaNames({ sources }: LoadedProject): Set<string> {
  const imports = sources.flatMap((file) => file.statements.filter(ts.isImportDeclaration));
  const bindings = imports
    .filter(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text.startsWith(JAVA_PREFIX))
    .map((each) => each.importClause?.namedBindings);
  return new Set(
    bindings.flatMap((each) =>
      each && ts.isNamedImports(each) ? each.elements.map((e) => (e.propertyName ?? e.name).text) : [],
    ),
  );
}
