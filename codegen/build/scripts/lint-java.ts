// Checkstyle, and javac with every warning as an error, on all hand-written Java.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { jdkModel, writeStubs } from "../../model/index.ts";
import { packageRoot } from "../../paths.ts";
import { buildSandbox } from "../../sandbox/build.ts";
import { exitStatusOf } from "../exit-status.ts";
import { listFiles } from "../files.ts";
import { javac, JavacError, SHORT_LIVED_JVM } from "../jdk.ts";
import { libraryJars } from "../libraries.ts";
import { cachedPlugin } from "../plugin-jar.ts";
import { runJava } from "../run-java.ts";
import { runtimeClasses, runtimeSources } from "../runtime.ts";
import { UserError } from "../user-error.ts";

const SANDBOX_API = "1.20.1";

const javaFiles = (folder: string): string[] =>
  existsSync(join(packageRoot(), folder)) ? listFiles(join(packageRoot(), folder), ".java") : [];

function checkstyle(files: readonly string[]): Promise<number> {
  const tool = ["-cp", libraryJars("checkstyle").join(delimiter), "com.puppycrawl.tools.checkstyle.Main"];
  return runJava([...SHORT_LIVED_JVM, ...tool, "-c", join(packageRoot(), "gradle", "checkstyle.xml"), ...files]);
}

function compileStrictly(scratch: string): void {
  const compile = (name: string, files: readonly string[], classPath: readonly string[]): void => {
    if (files.length === 0) return;
    javac({ files, classPath, outputDirectory: join(scratch, name), flags: ["-Xlint:all", "-Werror"] });
  };
  compile("runtime", listFiles(runtimeSources(), ".java"), []);
  compile("bench", javaFiles("bench"), [runtimeClasses(), ...libraryJars("jmh")]);
  // Its own build has the same flags, and so has that of the adapters, which the plugin's includes.
  buildSandbox(SANDBOX_API);
  // Tests hold plugins that use the plugin's API.
  const plugin = cachedPlugin();
  compile("test", ["test", "examples"].flatMap(javaFiles), [
    runtimeClasses(),
    writeStubs(jdkModel(), `spigot-${SANDBOX_API}`, scratch),
    plugin,
  ]);
}

process.exitCode = await exitStatusOf(async () => {
  const status = await checkstyle(
    ["codegen", "examples", "nms-adapters", "plugin-api", "sandbox/src", "test", "bench"].flatMap(javaFiles),
  );
  const scratch = mkdtempSync(join(tmpdir(), "realmc-lint-"));
  try {
    compileStrictly(scratch);
  } catch (error) {
    throw error instanceof JavacError ? new UserError(error.message) : error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return status === 0 ? 0 : 1;
});
