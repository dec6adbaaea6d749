import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";

/**
 * Type-checks samples, and the typings named by `alsoCheck`, in one program. Returns the errors of each sample by its
 * name, and those of the typings under "typings".
 */
export function typeCheck(directory: string, typings: string, samples: Record<string, string>, alsoCheck: RegExp) {
  mkdirSync(directory, { recursive: true });
  const paths = Object.entries(samples).map(([name, text], index) => {
    const path = join(directory, `sample${index}.ts`);
    writeFileSync(path, text);
    return [name, path];
  });
  const declarations = readdirSync(typings)
    .filter((name) => name.endsWith(".d.ts") && alsoCheck.test(name))
    .map((name) => join(typings, name));
  const program = ts.createProgram([...paths.map(([, path]) => path), ...declarations], {
    strict: true,
    noImplicitOverride: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts"],
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { "java:*": [join(typings, "*.d.ts")] },
  });
  const errorsOf = (path: string) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText, code }) => `${basename(path)} TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  };
  return Object.fromEntries([
    ...paths.map(([name, path]) => [name, errorsOf(path)]),
    ["typings", declarations.flatMap(errorsOf)],
  ]);
}
