import { dirname, join, sep } from "node:path";
import { isAccepted } from "../build/diagnostics.ts";
import { compilePlugin, pluginEnvironment, pluginSourceDirectory } from "../build/plugin-sources.ts";
import type { CompileResult } from "../compiler/api.ts";
import { ProjectBuilder } from "../project/builder.ts";
import { findProject, readProject } from "../project/project.ts";
import { compileProgram, requireTypeScriptFile } from "./program.ts";

/** Each file is checked as `realmc run` would compile it, and a file of a plugin as its build would. */
export function check(paths: readonly string[]): number {
  const files = paths.map(requireTypeScriptFile);
  const found = [...new Set(files.map(unitOf))].flatMap((unit) => compileUnit(unit).diagnostics);
  // Programs that share an import would repeat its diagnostics.
  const diagnostics = [...new Map(found.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
  return isAccepted({ diagnostics, files: [] }) ? 0 : 1;
}

/** The folder of the plugin whose source the file is, or else the file. */
function unitOf(file: string): string {
  if (file.startsWith(pluginSourceDirectory() + sep)) return pluginSourceDirectory();
  const project = findProject(dirname(file));
  return project !== undefined && file.startsWith(join(project, "src") + sep) ? project : file;
}

function compileUnit(unit: string): CompileResult {
  if (unit === pluginSourceDirectory()) return compilePlugin(pluginEnvironment());
  return findProject(unit) === unit ? new ProjectBuilder(readProject(unit), () => {}).compile() : compileProgram(unit);
}
