import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packageRoot } from "../paths.ts";
import type { LineMap } from "./class-lines.ts";
import { isAccepted } from "./diagnostics.ts";
import { listFiles, requireFile } from "./files.ts";
import { runGradle } from "./gradle.ts";
import { stubsJar } from "./java-environment.ts";
import { writeJavaSources } from "./java-program.ts";
import { compilePlugin, pluginEnvironment, pluginSourceDirectory } from "./plugin-sources.ts";
import { UserError } from "./user-error.ts";
import { packageVersion } from "./version.ts";
import { checkPluginYml, readYaml } from "./yaml-checks.ts";

export interface PluginBuild {
  /** Receives the generated Java and Gradle's output. By default `build/plugin`. */
  readonly workDirectory?: string;
  /** By default `dist`. */
  readonly outDirectory?: string;
  /** A real spigot-api jar for javac to use instead of the stubs. */
  readonly apiJar?: string;
  /** Leaves the Java files and lines in stack traces. */
  readonly javaLines?: boolean;
  readonly progress?: (step: string) => void;
}

/** Builds the plugin and returns the path of its jar. */
export function buildPlugin(options: PluginBuild = {}): string {
  const root = packageRoot();
  const { workDirectory = join(root, "build", "plugin"), outDirectory = join(root, "dist"), progress } = options;
  const givenApiJar = options.apiJar === undefined ? undefined : requireFile(options.apiJar);

  progress?.("Reading the Java libraries");
  const environment = pluginEnvironment();
  progress?.("Compiling TypeScript to Java");
  const result = compilePlugin(environment);
  if (!isAccepted(result)) throw new UserError("The plugin does not compile.");

  for (const folder of ["java", "resources"]) rmSync(join(workDirectory, folder), { recursive: true, force: true });
  writeResources(join(workDirectory, "resources"), result.mainClass);
  writeJavaSources(result.files, join(workDirectory, "java"));
  const maps = result.files.map(({ path, sourceFile, sourceLines }): LineMap => ({ path, sourceFile, sourceLines }));
  writeFileSync(join(workDirectory, "line-maps.json"), JSON.stringify(options.javaLines ? [] : maps));

  progress?.("Building the jar with Gradle");
  const jarFile = join(outDirectory, `CharmingRealm-${packageVersion()}.jar`);
  runGradle({
    projectDirectory: root,
    tasks: ["pluginJar", "--project-cache-dir", join(workDirectory, "gradle-cache")],
    properties: { workDirectory, jarFile, apiJar: givenApiJar ?? stubsJar(environment), node: process.execPath },
  });
  return jarFile;
}

function writeResources(directory: string, mainClass: string | undefined): void {
  const root = packageRoot();
  const shipped = join(pluginSourceDirectory(), "resources");
  const pluginYml = readYaml(join(root, "plugin.yml"), "plugin.yml").replace("${version}", packageVersion());
  checkPluginYml(pluginYml, mainClass);

  cpSync(shipped, directory, { recursive: true });
  for (const file of listFiles(shipped).filter((path) => /\.ya?ml$/.test(path))) {
    writeFileSync(join(directory, relative(shipped, file)), readYaml(file, relative(root, file)));
  }
  cpSync(join(root, "LICENSE"), join(directory, "META-INF", "LICENSE"));
  writeFileSync(join(directory, "plugin.yml"), pluginYml);
}
