import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { findOnPath } from "./files.ts";
import { UserError } from "./user-error.ts";

const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";

/** For a JVM that lives a second or two. */
export const SHORT_LIVED_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/** Under the POSIX locale, a JVM on Linux cannot open a path or read an argument that is not ASCII. */
export function jvmEnvironment(env = process.env): NodeJS.ProcessEnv {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "C";
  return process.platform === "linux" && /^(C|POSIX)$/.test(locale) ? { ...env, LC_ALL: "C.UTF-8" } : env;
}

/** The path of a tool of the JDK in `JAVA_HOME`, or else of the JDK whose javac is on the PATH. */
export function jdkTool(name: "java" | "javac" | "javap"): string {
  const home = process.env.JAVA_HOME;
  const inHome = home ? join(home, "bin", `javac${EXECUTABLE_SUFFIX}`) : undefined;
  const javac = inHome !== undefined && existsSync(inHome) ? inHome : findOnPath("javac");
  if (javac === undefined) {
    throw new UserError("No JDK was found. Install JDK 17, then set JAVA_HOME or put its javac on the PATH.");
  }
  const sibling = join(dirname(realpathSync(javac)), name + EXECUTABLE_SUFFIX);
  // Version managers put a shim for each tool on the PATH, all of them links to one program.
  return existsSync(sibling) ? sibling : join(dirname(javac), name + EXECUTABLE_SUFFIX);
}

/** Tells JDKs apart in the name of a cache, since each may compile to other bytes. */
export function jdkKey(): string {
  const compiler = realpathSync(jdkTool("javac"));
  return createHash("sha256")
    .update(`${compiler} ${statSync(compiler).mtimeMs}`)
    .digest("hex")
    .slice(0, 8);
}

export interface JavacOptions {
  readonly files: readonly string[];
  readonly outputDirectory: string;
  readonly classPath?: readonly string[];
  /** The Java version to compile for; 8 unless given. */
  readonly release?: number;
  readonly flags?: readonly string[];
  /** What the class files tell a debugger, as javac's `-g:` takes it; everything unless given. */
  readonly debug?: string;
}

export class JavacError extends Error {
  override readonly name = "JavacError";
}

/** Compiles silently, or throws a `JavacError` that holds javac's output. */
export function javac(job: JavacOptions): void {
  const { files, outputDirectory, classPath = [], release = 8, flags = [], debug = "source,lines,vars" } = job;
  const executable = jdkTool("javac");
  mkdirSync(outputDirectory, { recursive: true });
  const options = ["--release", String(release), "-encoding", "UTF-8", "-proc:none", `-g:${debug}`, "-Xlint:-options"];
  // Never empty, or javac would search the current folder and $CLASSPATH.
  const paths = ["-d", outputDirectory, "-classpath", [outputDirectory, ...classPath].join(delimiter)];
  const scratch = mkdtempSync(join(tmpdir(), "realmc-javac-"));
  try {
    const argumentFile = join(scratch, "arguments");
    writeFileSync(argumentFile, [...flags, ...options, ...paths, ...files].map(quote).join("\n"));
    const jvm = [...SHORT_LIVED_JVM, "-Xss16m"].map((flag) => `-J${flag}`);
    const result = spawnSync(executable, [...jvm, `@${argumentFile}`], {
      env: jvmEnvironment(),
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (result.error) throw new UserError(`Could not start ${executable}: ${result.error.message}`);
    if (result.status === 0) return;
    const output = result.stdout + result.stderr;
    if (/invalid flag: --release|release version \d+ not supported/.test(output)) {
      throw new UserError(`${executable} cannot compile for Java ${release}. Install JDK 17 and set JAVA_HOME.`);
    }
    throw new JavacError(`javac failed:\n${output}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function quote(argument: string): string {
  return `"${argument.replaceAll(/["\\]/g, "\\$&")}"`;
}
