import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import { listFiles } from "../codegen/build/files.ts";
import { writeJavaSources } from "../codegen/build/java-program.ts";
import { javaEnvironment } from "../codegen/build/java-environment.ts";
import { javac, jdkTool } from "../codegen/build/jdk.ts";
import { libraryJars } from "../codegen/build/libraries.ts";
import { runtimeClasses } from "../codegen/build/runtime.ts";
import { loadProject } from "../codegen/compiler/frontend/project.ts";
import { compileProject, formatDiagnostics } from "../codegen/compiler/index.ts";
import { packageRoot } from "../codegen/paths.ts";

export type Engine = "java" | "compiled" | "node" | "graal";

export interface Sample {
  readonly milliseconds: number;
  readonly result: string;
}

/** A process that holds one program on one engine. */
export interface Worker {
  run(): Promise<Sample>;
  stop(): Promise<void>;
}

const JVM_FLAGS = ["-XX:+UseSerialGC", "-Xms512m", "-Xmn64m", "-Dpolyglot.engine.WarnInterpreterOnly=false"];

const inBench = (...path: string[]): string => join(packageRoot(), "bench", ...path);

/** Builds each program for every engine, in `directory`. */
export function buildPrograms(names: readonly string[], directory: string): void {
  const entries = names.map((name) => {
    const entry = join(directory, name, "entry.ts");
    for (const file of [`${name}.ts`, "random.ts"])
      cpSync(inBench("programs", file), join(directory, name, "source", file));
    // The size arrives as text, so the compiler cannot know that it is a whole number.
    const body = "export const once = (size: string): string => run(Number(size));";
    writeFileSync(entry, `import { run } from "./source/${name}.ts";\n${body}\n`);
    const outfile = join(directory, `${name}.js`);
    buildSync({ entryPoints: [entry], outfile, bundle: true, globalName: "entry", target: "es2022" });
    return entry;
  });
  const common = { kind: "program", java: javaEnvironment } as const;
  const project = loadProject({ ...common, entries, rootDirectory: directory, javaPackage: "compiled" });
  // Each is analysed as a program of its own. Only the type checker is shared.
  const files = names.flatMap((name, index) => {
    const entry = project.entries[index];
    const sources = project.sources.filter((file) => file.fileName.startsWith(`${dirname(entry.fileName)}/`));
    const { diagnostics, files } = compileProject(
      { ...project, sources, entries: [entry] },
      { ...common, entries: [entries[index]], rootDirectory: join(directory, name), javaPackage: `compiled.${name}` },
    );
    if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics, { color: false }));
    return writeJavaSources(files, join(directory, "src"));
  });
  javac({
    files: [...files, ...listFiles(inBench("java"), ".java")],
    outputDirectory: join(directory, "classes"),
    classPath: [runtimeClasses()],
    flags: ["-nowarn"],
  });
}

export function startWorker(engine: Engine, name: string, size: number, directory: string): Worker {
  const [command, ...args] = commandOf(engine, name, directory);
  const child = spawn(command, [...args, String(size)], { stdio: ["pipe", "pipe", "inherit"] });
  const exit = once(child, "exit");
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async run() {
      child.stdin.write("\n");
      const answer = await answers.next();
      if (answer.done) throw new Error(`The program ${name} ended early on the engine "${engine}".`);
      const [milliseconds, ...words] = answer.value.split(" ");
      return { milliseconds: Number(milliseconds), result: words.join(" ") };
    },
    async stop() {
      child.stdin.end();
      await exit;
    },
  };
}

function commandOf(engine: Engine, name: string, directory: string): string[] {
  const script = join(directory, `${name}.js`);
  if (engine === "node") return [process.execPath, inBench("node-worker.js"), script];
  const classPath = [join(directory, "classes"), ...(engine === "graal" ? libraryJars("graaljs") : [runtimeClasses()])];
  const program = {
    java: `handwritten.${name[0].toUpperCase()}${name.slice(1)}`,
    compiled: `compiled.${name}`,
    graal: script,
  }[engine];
  return [jdkTool("java"), ...JVM_FLAGS, "-cp", classPath.join(delimiter), "harness.Worker", engine, program];
}
