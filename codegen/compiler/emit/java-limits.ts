import type { Span } from "../ir/program.ts";
import type { ClassDeclaration } from "../java/ast.ts";
import { excessesOf } from "../java/class-limits.ts";
import type { Emitter } from "./emitter.ts";

/** The last word on the JVM's limits, so that javac never has one. */
export function checkClassLimits(em: Emitter): void {
  if (!em.reporter.isClean) return;
  for (const declaration of em.declarations) {
    const excess = excessesOf(declaration).at(0);
    if (excess) em.reporter.report("tooLarge", spanOf(em, declaration, excess.line), excess.what);
  }
}

function spanOf(em: Emitter, { type, sourcePath }: ClassDeclaration, line: number | undefined): Span {
  const { modules, classes, enums } = em.analyses.program;
  const definition = [...classes, ...enums].find((each) => em.names.ofClass(each).name === type.name);
  const { source } =
    definition?.module ?? modules.find((module) => module.source.path === sourcePath) ?? modules.at(-1)!;
  if (definition && "span" in definition && !line) return definition.span;
  const start = line ? source.lineStarts[line - 1] : Math.max(0, source.text.indexOf(`enum ${definition?.name}`));
  return { source, start, end: source.text.length };
}
