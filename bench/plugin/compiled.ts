import { join } from "node:path";
import { pluginLibraries, stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { pluginEnvironment } from "../../codegen/build/plugin-sources.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { formatDiagnostics } from "../../codegen/compiler/diagnostics/format.ts";
import { compile } from "../../codegen/compiler/index.ts";
import { packageRoot } from "../../codegen/paths.ts";

/** Compiles a program that may import the plugin's source. Gives its class path and its main class. */
export function compileWithPlugin(file: string, directory: string): { classPath: string[]; mainClass: string } {
  const { diagnostics, files, mainClass } = compile({
    entries: [file],
    rootDirectory: packageRoot(),
    javaPackage: "compiled",
    kind: "program",
    java: pluginEnvironment,
  });
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics, { color: false }));
  const libraries = [runtimeClasses(), ...pluginLibraries(), stubsJar(pluginEnvironment())];
  const classes = compileJavaSources(files, { directory, classPath: libraries });
  return { classPath: [classes, ...libraries], mainClass: mainClass! };
}

export function inFolder(file: string): string {
  return join(packageRoot(), "bench", "plugin", file);
}
