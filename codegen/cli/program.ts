import { dirname } from "node:path";
import { requireFile } from "../build/files.ts";
import { javaEnvironment } from "../build/java-environment.ts";
import { UserError } from "../build/user-error.ts";
import type { CompileResult, JavaEnvironment } from "../compiler/api.ts";
import { compile } from "../compiler/index.ts";

export interface Program extends CompileResult {
  /** Present if the program has a `java:` import. */
  readonly environment: JavaEnvironment | undefined;
}

export function requireTypeScriptFile(path: string): string {
  const file = requireFile(path);
  if (!/(?<!\.d)\.m?ts$/.test(file)) throw new UserError(`${path} is not a TypeScript source file (.ts).`);
  return file;
}

export function compileProgram(path: string): Program {
  const entry = requireTypeScriptFile(path);
  let environment: JavaEnvironment | undefined;
  const result = compile({
    entries: [entry],
    rootDirectory: dirname(entry),
    javaPackage: "program",
    kind: "program",
    java: () => (environment ??= javaEnvironment()),
  });
  return { ...result, environment };
}
