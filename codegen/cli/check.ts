import { sep } from "node:path";
import { isAccepted } from "../build/diagnostics.ts";
import { compilePlugin, pluginEnvironment, pluginSourceDirectory } from "../build/plugin-sources.ts";
import { compileProgram, requireTypeScriptFile } from "./program.ts";

/** Each file is checked as `realmc run` would compile it, and a file of the plugin as the build would. */
export function check(paths: readonly string[]): number {
  const files = paths.map(requireTypeScriptFile);
  const programs = files.filter((file) => !file.startsWith(pluginSourceDirectory() + sep));
  const found = programs.flatMap((file) => compileProgram(file).diagnostics);
  if (programs.length < files.length) found.push(...compilePlugin(pluginEnvironment()).diagnostics);
  // Programs that share an import would repeat its diagnostics.
  const diagnostics = [...new Map(found.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
  return isAccepted({ diagnostics, files: [] }) ? 0 : 1;
}
