import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureDirectory, hashFiles, listFiles } from "../build/files.ts";
import { runGradle } from "../build/gradle.ts";
import { jdkModel, writeStubs } from "../model/index.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { withLock } from "./lock.ts";

const BUILD_FILES = ["build.gradle", "settings.gradle"];

/** The cache folder that holds the built sandbox for one API: `boot/`, `api.jar`, `libraries/` and `engine/`. */
export function buildSandbox(api: string): string {
  const home = join(cacheDirectory(), "sandbox", `${api}-${hashFiles(packageRoot(), inputs())}`);
  if (existsSync(home)) return home;
  return withLock(`${home}.lock`, () => ensureDirectory(home, (staging) => build(api, staging)));
}

function inputs(): string[] {
  // A package that ships only the bundle has no model sources; the version in its package.json stands for them.
  const stubWriter = join(packageRoot(), "codegen", "model", "stubs");
  return [
    ...BUILD_FILES.map((name) => join(packageRoot(), "sandbox", name)),
    ...listFiles(join(packageRoot(), "sandbox", "src")),
    ...listFiles(join(packageRoot(), "codegen", "api"), ".tsv"),
    ...(existsSync(stubWriter) ? listFiles(stubWriter) : [join(packageRoot(), "package.json")]),
  ];
}

function build(api: string, out: string): void {
  console.error("Building the sandbox. This happens once.");
  // In a copy, since Gradle writes into its project and the package may be read-only.
  const projectDirectory = mkdtempSync(join(tmpdir(), "realmc-sandbox-"));
  try {
    for (const entry of [...BUILD_FILES, "src"]) {
      cpSync(join(packageRoot(), "sandbox", entry), join(projectDirectory, entry), { recursive: true });
    }
    const stubs = writeStubs(jdkModel(), `spigot-${api}`, projectDirectory);
    runGradle({ projectDirectory, tasks: ["install"], properties: { stubs, out } });
  } finally {
    rmSync(projectDirectory, { recursive: true, force: true });
  }
}
