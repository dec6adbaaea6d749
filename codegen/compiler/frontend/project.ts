import { join } from "node:path";
import { Project, ts } from "ts-morph";
import { packageRoot } from "../../paths.ts";
import type { CompileOptions, JavaEnvironment } from "../api.ts";
import { SourceFiles } from "./source-files.ts";

const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

export const JAVA_PREFIX = "java:";
const KIT_MODULE = "charming-realm/kit";

export interface LoadedProject {
  readonly program: ts.Program;
  readonly entries: readonly ts.SourceFile[];
  /** The files with code to compile. */
  readonly sources: readonly ts.SourceFile[];
  /** Present when something imports from Java. */
  readonly java: JavaEnvironment | undefined;
  /** The paths of the files with bytes that are not UTF-8. */
  readonly undecodable: ReadonlySet<string>;
  isLibrary(file: ts.SourceFile): boolean;
}

export function kitDirectory(): string {
  return join(packageRoot(), "codegen", "kit");
}

export function loadProject(options: CompileOptions, files = new SourceFiles()): LoadedProject {
  let java: JavaEnvironment | undefined;
  const fixedPath = (name: string): string | undefined => {
    if (name === KIT_MODULE) return join(kitDirectory(), "index.ts");
    if (!name.startsWith(JAVA_PREFIX)) return undefined;
    java ??= options.java();
    return join(java.typingsDirectory, `${name.slice(JAVA_PREFIX.length)}.d.ts`);
  };
  const project = new Project({
    compilerOptions: COMPILER_OPTIONS,
    fileSystem: files.fileSystem,
    resolutionHost: (host) => ({
      resolveModuleNames: (names, importer) =>
        names.map((name) => {
          const path = fixedPath(name)?.replaceAll("\\", "/");
          if (path === undefined) return ts.resolveModuleName(name, importer, COMPILER_OPTIONS, host).resolvedModule;
          const extension = path.endsWith(".d.ts") ? ts.Extension.Dts : ts.Extension.Ts;
          return host.fileExists(path) ? { resolvedFileName: path, extension } : undefined;
        }),
    }),
  });
  const globals = project.addSourceFileAtPath(join(packageRoot(), "codegen", "compiler", "globals.d.ts")).compilerNode;
  const entries = options.entries.map((path) => project.addSourceFileAtPath(path).compilerNode);
  const program = project.getProgram().compilerObject;
  const sources = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  // Every file is a module, with or without imports. ts-morph parses without regard to `moduleDetection`.
  for (const file of sources) (file as { externalModuleIndicator?: unknown }).externalModuleIndicator ??= true;
  return {
    program,
    entries,
    sources,
    java,
    undecodable: files.undecodable,
    isLibrary: (file) => file === globals || program.isSourceFileDefaultLibrary(file),
  };
}
