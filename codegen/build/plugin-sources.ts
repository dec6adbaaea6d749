import { join } from "node:path";
import type { CompileResult, JavaEnvironment } from "../compiler/api.ts";
import { compile } from "../compiler/index.ts";
import { packageRoot } from "../paths.ts";
import { listFiles } from "./files.ts";
import { javaEnvironment, pluginLibraries } from "./java-environment.ts";

export function pluginSourceDirectory(): string {
  return join(packageRoot(), "plugin-src");
}

export function pluginEnvironment(): JavaEnvironment {
  return javaEnvironment(pluginLibraries());
}

/** Every file is an entry, since other plugins may use a class that this one never imports. */
export function compilePlugin(environment: JavaEnvironment): CompileResult {
  return compile({
    entries: listFiles(pluginSourceDirectory(), ".ts"),
    rootDirectory: pluginSourceDirectory(),
    javaPackage: "dev.charmingrealm",
    kind: "plugin",
    java: () => environment,
  });
}
