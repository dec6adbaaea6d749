import { join } from "node:path";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { formatDiagnostics } from "../../codegen/compiler/diagnostics/format.ts";
import { compile } from "../../codegen/compiler/index.ts";
import { packageRoot } from "../../codegen/paths.ts";

/** Compiles a program of this folder, which may import the plugin's source. Gives its class path and its main class. */
export function compileWithPlugin(file: string, directory: string): { classPath: string[]; mainClass: string } {
  const { diagnostics, files, mainClass } = compile({
    entries: [inFolder(file)],
    rootDirectory: packageRoot(),
    javaPackage: "compiled",
    kind: "program",
    java: javaEnvironment,
  });
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics, { color: false }));
  const libraries = [runtimeClasses(), stubsJar(javaEnvironment())];
  const classes = compileJavaSources(files, { directory, classPath: libraries });
  return { classPath: [classes, ...libraries], mainClass: mainClass! };
}

export function inFolder(file: string): string {
  return join(packageRoot(), "bench", "plugin", file);
}
