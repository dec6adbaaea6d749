import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join, posix } from "node:path";
import type { JavaSource } from "../compiler/api.ts";
import type { ClassModel } from "../model/index.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { adapterInterfaceJar, adapterJars } from "./adapters.ts";
import { withSourceLines } from "./class-lines.ts";
import { isAccepted } from "./diagnostics.ts";
import { ensureDirectory, hashFiles, listFiles, requireFile } from "./files.ts";
import { runGradle } from "./gradle.ts";
import { type Entries, MANIFEST, readFolder, readJar } from "./jar-file.ts";
import { stubsJar } from "./java-environment.ts";
import { writeJavaSources } from "./java-program.ts";
import { apiJar } from "./plugin-api.ts";
import { compilePlugin, pluginEnvironment, pluginSourceDirectory } from "./plugin-sources.ts";
import { usedRuntimeClasses } from "./runtime-pruning.ts";
import { shippedRuntimeClasses } from "./runtime.ts";
import { shrunkLibraries } from "./shrinking.ts";
import { UserError } from "./user-error.ts";
import { packageVersion } from "./version.ts";
import { checkPluginYml, readResourceFolder, readYaml } from "./yaml-checks.ts";

/** Paper, from 1.20.5, would otherwise translate the whole jar at its first start, for adapters that it never loads. */
const MANIFEST_TEXT = "Manifest-Version: 1.0\r\npaperweight-mappings-namespace: mojang\r\n\r\n";

export interface PluginAssembly {
  /** Receives the generated Java and Gradle's output. By default `build/plugin`. */
  readonly workDirectory?: string;
  /** A real spigot-api jar for javac to use instead of the stubs. */
  readonly apiJar?: string;
  /** Leaves the Java files and lines in stack traces. */
  readonly javaLines?: boolean;
  readonly progress?: (step: string) => void;
}

/** Compiles the plugin. Returns what goes into the universal jar, and the Java classes that it was compiled against. */
export function assemblePlugin(options: PluginAssembly): { entries: Entries; model: ClassModel } {
  const { workDirectory = join(packageRoot(), "build", "plugin"), progress } = options;
  const givenApiJar = options.apiJar === undefined ? undefined : requireFile(options.apiJar);

  progress?.("Building the adapters, and reading the Java libraries");
  const environment = pluginEnvironment();
  progress?.("Compiling TypeScript to Java");
  const result = compilePlugin(environment);
  if (!isAccepted(result)) throw new UserError("The plugin does not compile.");
  const resources = readResources(result.mainClass);

  progress?.("Compiling Java with Gradle");
  rmSync(join(workDirectory, "java"), { recursive: true, force: true });
  writeJavaSources(result.files, join(workDirectory, "java"));
  const runtime = shippedRuntimeClasses();
  const classPath = [runtime, adapterInterfaceJar(), apiJar(), givenApiJar ?? stubsJar(environment)];
  const { compiled, libraries } = compileAndRelocate(workDirectory, classPath);

  const own = options.javaLines ? compiled : withTypeScriptLines(compiled, result.files);
  const written = [...adapterJars(), apiJar()].flatMap((jar) => [...readJar(jar, ".class")]);
  const usedRuntime = usedRuntimeClasses(readFolder(runtime), own.values());
  const usedLibraries = shrunkLibraries(libraries, own.values());
  return {
    entries: new Map([...own, ...written, ...usedRuntime, ...usedLibraries, ...resources]),
    model: environment.model,
  };
}

/** The relocated libraries are kept until their list changes. */
function compileAndRelocate(
  workDirectory: string,
  classPath: readonly string[],
): Record<"compiled" | "libraries", Entries> {
  const root = packageRoot();
  const kept = join(cacheDirectory(), `libraries-${hashFiles(root, listFiles(join(root, "gradle"), ".gradle"))}`);
  const tasks = existsSync(kept) ? ["pluginClasses"] : ["pluginClasses", "libraryClasses"];
  runGradle({
    projectDirectory: root,
    tasks: tasks.map((task) => `:${task}`),
    properties: { workDirectory, classPath: classPath.join(delimiter) },
  });
  const libraries = "libraryClasses.jar";
  ensureDirectory(kept, (staging) => copyFileSync(join(workDirectory, libraries), join(staging, libraries)));
  return {
    compiled: readJar(join(workDirectory, "pluginClasses.jar"), ".class"),
    libraries: readJar(join(kept, libraries), ".class"),
  };
}

function withTypeScriptLines(classes: Entries, sources: readonly JavaSource[]): Entries {
  const byPath = new Map(sources.map((source) => [source.path, source]));
  const mapped = (name: string, bytes: Uint8Array): Uint8Array =>
    withSourceLines(Buffer.from(bytes), (javaFile) => byPath.get(posix.join(posix.dirname(name), javaFile))) ?? bytes;
  return new Map([...classes].map(([name, bytes]) => [name, mapped(name, bytes)]));
}

function readResources(mainClass: string | undefined): Entries {
  const root = packageRoot();
  const shipped = join(pluginSourceDirectory(), "resources");
  const pluginYml = readYaml(join(root, "plugin.yml"), "plugin.yml").replace("${version}", packageVersion());
  checkPluginYml(pluginYml, mainClass);

  const resources = readResourceFolder(shipped, "plugin-src/resources");
  resources.set("META-INF/LICENSE", readFileSync(join(root, "LICENSE")));
  resources.set(MANIFEST, Buffer.from(MANIFEST_TEXT));
  return resources.set("plugin.yml", Buffer.from(pluginYml));
}
