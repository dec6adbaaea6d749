import { existsSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isAccepted } from "../build/diagnostics.ts";
import { listFiles, requireFile } from "../build/files.ts";
import { type Entries, packJar, readFolder, readJar } from "../build/jar-file.ts";
import { javaEnvironment, stubsJar } from "../build/java-environment.ts";
import { compileJavaSources } from "../build/java-program.ts";
import { mavenJars } from "../build/libraries.ts";
import { linkProblems } from "../build/link/index.ts";
import { buildsWhere, type ServerBuild } from "../build/link/server-builds.ts";
import { apiJar } from "../build/plugin-api.ts";
import { usedRuntimeClasses } from "../build/runtime-pruning.ts";
import { runtimeClasses, shippedRuntimeClasses } from "../build/runtime.ts";
import { UserError } from "../build/user-error.ts";
import { checkPluginYml, readResourceFolder, readYaml, YamlFile } from "../build/yaml-checks.ts";
import type { CompileOptions, CompileResult, JavaEnvironment } from "../compiler/api.ts";
import { SourceFiles } from "../compiler/frontend/source-files.ts";
import { compile } from "../compiler/index.ts";
import { RUNTIME_PACKAGE } from "../compiler/java/types.ts";
import { jarModel } from "../model/archive-model.ts";
import { compareVersions, minecraftVersionOf, oldestTarget } from "../model/tables.ts";
import { type Project, targetsOf } from "./project.ts";
import { packagesOf, Relocation } from "./relocation.ts";

const JAVA_8 = 52;
/** What describes or signs a library's own jar. */
const NOT_BUNDLED = /^META-INF\/(?!services\/|LICENSE|NOTICE)|^(module-info\.class|plugin\.yml)$/;

/** Builds one project's jar, again and again. What stays the same between saves is read once. */
export class ProjectBuilder {
  readonly environment: JavaEnvironment;
  private readonly libraries: readonly string[];
  private readonly provided: readonly string[];
  private readonly files = new SourceFiles();
  private bundled: Entries | undefined;

  /** It also writes the typings that the editor reads. */
  constructor(
    readonly project: Project,
    progress: (step: string) => void,
  ) {
    progress("Reading the server's API and the libraries");
    this.libraries = mavenJars(project.libraries);
    this.provided = [...(project.usesCharmingRealm ? [apiJar()] : []), ...project.pluginJars];
    const options = { jars: [...this.libraries, ...this.provided], targets: targetsOf(project) };
    this.environment = javaEnvironment(options.jars, undefined, options.targets);
    javaEnvironment(options.jars, join(project.directory, "build", "typings"), options.targets);
  }

  /** Every file of src/ but its tests. */
  compile(): CompileResult {
    const rootDirectory = join(this.project.directory, "src");
    const entries = existsSync(rootDirectory)
      ? listFiles(rootDirectory, ".ts").filter((file) => !/\.(test|d)\.ts$/.test(file))
      : [];
    if (entries.length === 0) throw new UserError(`${rootDirectory} has no TypeScript.`);
    const options: CompileOptions = {
      entries,
      rootDirectory,
      javaPackage: this.describe().javaPackage,
      kind: "plugin",
      java: () => this.environment,
    };
    return compile(options, this.files);
  }

  /** Prints what the compiler refuses, and throws a `UserError` unless the jar is fit for each of its versions. */
  build(progress: (step: string) => void): { name: string; bytes: Buffer } {
    const { directory, oldestMinecraft, newestMinecraft } = this.project;
    const { text, name, javaPackage } = this.describe();
    progress("Compiling TypeScript to Java");
    const result = this.compile();
    if (!isAccepted(result)) throw new UserError("The plugin does not compile.");
    checkPluginYml(text, result.mainClass);

    progress("Compiling Java");
    const work = join(directory, "build", "java");
    rmSync(work, { recursive: true, force: true });
    const classPath = [runtimeClasses(), ...this.libraries, ...this.provided, stubsJar(this.environment)];
    const own = readFolder(compileJavaSources(result.files, { directory: work, classPath }));

    progress(`Checking the jar against Minecraft ${oldestMinecraft} to ${newestMinecraft}`);
    const runtime = usedRuntimeClasses(readFolder(shippedRuntimeClasses()), own.values());
    const bundled = (this.bundled ??= this.readLibraries());
    this.checkLinks(own, [...runtime.keys(), ...bundled.keys()]);

    // Plugins see each other's classes, and the server's come first.
    const home = `${javaPackage.replaceAll(".", "/")}/lib`;
    const moves = packagesOf(bundled).map((library): [string, string] => [library, `${home}/${library}`]);
    const relocation = new Relocation(new Map([[RUNTIME_PACKAGE, `${home}/realmc`], ...moves]));
    const classes = relocation.applyTo(new Map([...bundled, ...runtime, ...own]));
    const resources = readResourceFolder(join(directory, "resources"), "resources");
    return { name, bytes: packJar(new Map([...classes, ...resources, ["plugin.yml", Buffer.from(text)]])) };
  }

  private describe(): { text: string; name: string; javaPackage: string } {
    const { directory, version } = this.project;
    const text = readYaml(requireFile(join(directory, "plugin.yml")), "plugin.yml").replace("${version}", version);
    const file = new YamlFile("plugin.yml", text);
    const { name, main } = (file.value ?? {}) as { name?: unknown; main?: unknown };
    const javaPackage = /^((?:[a-z_]\w*\.)*[a-z_]\w*)\.\w+$/.exec(String(main))?.[1];
    if (javaPackage === undefined || /^(java|org\.bukkit|net\.minecraft)\b/.test(javaPackage)) {
      throw file.error(["main"], "main must be a package of your own and a class, such as com.example.MyPlugin");
    }
    return { text, name: String(name), javaPackage };
  }

  private readLibraries(): Entries {
    const entries = this.libraries.flatMap((jar) => {
      const own = [...readJar(jar)].filter(([name]) => !NOT_BUNDLED.test(name));
      const javaOf = ([name, bytes]: (typeof own)[number]): number =>
        name.endsWith(".class") ? bytes[7] - JAVA_8 + 8 : 0;
      const { oldestMinecraft } = this.project;
      const java =
        compareVersions(oldestMinecraft, "1.17") < 0 ? 8 : compareVersions(oldestMinecraft, "1.18") < 0 ? 16 : 17;
      if (own.some((entry) => javaOf(entry) > java)) {
        throw new UserError(
          `${basename(jar)} needs a newer Java than the ${java} that Minecraft ${oldestMinecraft} runs on.`,
        );
      }
      return own;
    });
    return new Map(entries);
  }

  private checkLinks(own: Entries, bundledNames: readonly string[]): void {
    const names = [...own.keys(), ...bundledNames].map((name) => name.replace(/\.class$/, ""));
    const present = new Set([...names, ...this.provided.flatMap((jar) => jarModel(jar).classNames())]);
    const { model, targets } = this.environment;
    const oldest = minecraftVersionOf(oldestTarget(targets));
    const isClaimed = ({ table, minecraft }: ServerBuild): boolean =>
      targets.includes(table) && compareVersions(minecraft, oldest) >= 0;
    const problems = linkProblems([...own.values()], present, model, buildsWhere(isClaimed));
    if (problems.length > 0)
      throw new UserError(["The jar would not work on every version that the project names.", ...problems].join("\n"));
  }
}
