import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheDirectory } from "../../../codegen/paths.ts";
import { runtimeClasses } from "../../../codegen/build/runtime.ts";
import { loadProject } from "../../../codegen/compiler/frontend/project.ts";
import { compileProject, type CompileResult } from "../../../codegen/compiler/index.ts";
import { loadJavaEnvironment } from "../../../codegen/model/index.ts";
import type { Case } from "./cases.ts";

export function writeFiles(directory: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

export function javaEnvironment() {
  return loadJavaEnvironment({ cacheDirectory: cacheDirectory(), classDirectories: [runtimeClasses()] });
}

/** Compiles each case as a program of its own, sharing only the type checker. A crash is given as its error. */
export function compileCases(cases: readonly Case[], directory: string): (CompileResult | Error)[] {
  const folders = cases.map((_, index) => join(directory, `case${index}`).replaceAll("\\", "/"));
  cases.forEach(({ files }, index) => writeFiles(folders[index], files));
  const common = { kind: "program", java: javaEnvironment } as const;
  const entries = folders.map((folder) => `${folder}/main.ts`);
  const project = loadProject({ ...common, entries, rootDirectory: directory, javaPackage: "cases" });
  const kit = project.sources.filter((file) => !file.fileName.startsWith(directory.replaceAll("\\", "/")));
  return folders.map((folder, index) => {
    const own = project.sources.filter((file) => file.fileName.startsWith(`${folder}/`));
    const sources = own.some((file) => file.text.includes("charming-realm/kit")) ? [...kit, ...own] : own;
    const options = { ...common, entries: [entries[index]], rootDirectory: folder, javaPackage: `cases.c${index}` };
    try {
      return compileProject({ ...project, sources, entries: [project.entries[index]] }, options);
    } catch (error) {
      return error as Error;
    }
  });
}
