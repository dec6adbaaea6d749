import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { listFiles } from "../build/files.ts";
import { javac, JavacError, jdkTool, jvmEnvironment, SHORT_LIVED_JVM } from "../build/jdk.ts";
import { UserError } from "../build/user-error.ts";
import { jdkModel, modelOfVersion, writeStubs } from "../model/index.ts";
import { packageRoot } from "../paths.ts";
import { cachedStep, sandboxSource } from "./cache.ts";
import { engineJars, serverLibraries } from "./libraries.ts";
import { DEFAULT_API, serverKind, type ServerKind } from "./servers.ts";

const GENERATOR = "dev.charmingrealm.sandbox.apigen.Generator";

/** The sandbox as one server. Each entry is a jar or a folder of classes. */
export interface BuiltSandbox {
  /** The API's classes, which a real spigot-api jar can replace. */
  readonly api: string;
  /** The rest of what plugins see. */
  readonly visible: readonly string[];
  /** The server and what it runs on. */
  readonly hidden: readonly string[];
}

/** The sources are compiled once, against the default API. Only the last step depends on the server. */
export function buildSandbox(name: string): BuiltSandbox {
  const [kind, standard] = [serverKind(name), serverKind(DEFAULT_API)];
  const engine = engineJars();
  // The stubs come last, because they hold placeholders for the library classes that the API names.
  const api = [...serverLibraries(standard), stubsOf(standard.table)];
  const boot = compile("boot", api);
  const link = compile("link", [boot, ...engine]);
  const generator = [compile("apigen", [link, ...engine]), link, boot, ...engine];
  const main = compile("main", [boot, link, ...engine, ...api]);
  const written = ["api", "internals"].map((part) => compile(part, [boot, ...api]));
  const generated = generate(kind, generator, written);
  return {
    api: join(generated, "api.jar"),
    visible: [join(generated, "internals.jar"), boot, ...serverLibraries(kind)],
    hidden: [main, link, ...engine, join(generated, "absent.jar")],
  };
}

function compile(part: string, classPath: readonly string[]): string {
  const files = listFiles(sandboxSource(join("src", part, "java")), ".java");
  return cachedStep(part, files, classPath, (outputDirectory) => {
    console.error(`Compiling the sandbox's ${part}.`);
    try {
      javac({ files, outputDirectory, classPath, release: 17, flags: ["-Xlint:all,-path", "-Werror"] });
    } catch (error) {
      throw error instanceof JavacError ? new UserError(error.message) : error;
    }
  });
}

export function stubsOf(table: string): string {
  // A package that ships only the bundle has no model sources; the version in its package.json stands for them.
  const stubWriter = join(packageRoot(), "codegen", "model", "stubs");
  const inputs = [
    join(packageRoot(), "codegen", "api", "classes.tsv"),
    ...(existsSync(stubWriter) ? listFiles(stubWriter) : [join(packageRoot(), "package.json")]),
  ];
  const folder = cachedStep(table, inputs, [], (staging) => writeStubs(jdkModel(), table, staging));
  return join(folder, `${table}.jar`);
}

function generate(kind: ServerKind, generator: readonly string[], written: readonly string[]): string {
  const tables = sandboxSource(join("src", "apigen", "resources"));
  const stubs = [serverKind(DEFAULT_API).table, kind.table].map(stubsOf);
  return cachedStep(kind.name, listFiles(tables), [JSON.stringify(kind), ...generator, ...stubs, ...written], (out) => {
    writeFileSync(join(out, "without.txt"), kind.isEarly ? lateParts(kind.table).join("\n") : "");
    const classPath = ["-classpath", [tables, ...generator].join(delimiter)];
    const args = [GENERATOR, ...stubs, ...written, kind.revision, String(kind.isArclight), out];
    const { status, stderr, error } = spawnSync(jdkTool("java"), [...SHORT_LIVED_JVM, ...classPath, ...args], {
      env: jvmEnvironment(),
      encoding: "utf8",
    });
    if (status !== 0) throw new UserError(`Could not generate the API of ${kind.name}:\n${error?.message ?? stderr}`);
  });
}

/** The classes and members that the earliest builds of a version lack. */
function lateParts(table: string): string[] {
  const model = modelOfVersion(table);
  return model.classNames().flatMap((name) => {
    const { lateIn, methods, fields } = model.find(name)!;
    if (lateIn?.includes(table)) return [name];
    const late = [...methods, ...fields].filter((member) => member.lateIn?.includes(table));
    return late.map((member) => `${name} ${member.name}${member.descriptor}`);
  });
}
