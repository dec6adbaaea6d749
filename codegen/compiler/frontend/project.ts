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

interface Workspace {
  readonly project: Project;
  java: JavaEnvironment | undefined;
  /** What may have changed by the next compilation: all but the typings and TypeScript's own library. */
  editable: readonly string[];
}

const workspaces = new WeakMap<SourceFiles, Workspace>();

function newWorkspace(options: CompileOptions, files: SourceFiles): Workspace {
  const fixedPath = (name: string): string | undefined => {
    if (name === KIT_MODULE) return join(kitDirectory(), "index.ts");
    if (!name.startsWith(JAVA_PREFIX)) return undefined;
    const java = (workspace.java ??= options.java());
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
  const workspace: Workspace = { project, java: undefined, editable: [] };
  return workspace;
}

export function loadProject(options: CompileOptions, files = new SourceFiles()): LoadedProject {
  const workspace = workspaces.get(files) ?? newWorkspace(options, files);
  // Should the loading fail, the next one starts afresh.
  workspaces.delete(files);
  const { project } = workspace;
  for (const path of workspace.editable) project.getSourceFile(path)?.forget();
  files.undecodable.clear();
  const globals = project.addSourceFileAtPath(join(packageRoot(), "codegen", "compiler", "globals.d.ts")).compilerNode;
  const entries = options.entries.map((path) => project.addSourceFileAtPath(path).compilerNode);
  const program = project.getProgram().compilerObject;
  const sources = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  // Every file is a module, with or without imports. ts-morph parses without regard to `moduleDetection`.
  for (const file of sources) (file as { externalModuleIndicator?: unknown }).externalModuleIndicator ??= true;
  const { java } = workspace;
  const typings = java?.typingsDirectory.replaceAll("\\", "/");
  const isFixed = (file: ts.SourceFile): boolean =>
    program.isSourceFileDefaultLibrary(file) || (typings !== undefined && file.fileName.startsWith(typings));
  workspace.editable = program.getSourceFiles().flatMap((file) => (isFixed(file) ? [] : [file.fileName]));
  workspaces.set(files, workspace);
  return {
    program,
    entries,
    sources,
    java,
    undecodable: files.undecodable,
    isLibrary: (file) => file === globals || program.isSourceFileDefaultLibrary(file),
  };
}
