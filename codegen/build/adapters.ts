import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DEFAULT_TARGETS, jdkModel, nmsRevisions, oldestTarget, writeNmsStubs, writeStubs } from "../model/index.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { withLock } from "../sandbox/lock.ts";
import { ensureDirectory, hashFiles, listFiles } from "./files.ts";
import { runGradle } from "./gradle.ts";
import { jdkKey } from "./jdk.ts";

/** A jar for each module of nms-adapters/. Gradle is asked only when they or the tables change. */
export function adapterJars(): string[] {
  return listFiles(adaptersDirectory(), ".jar");
}

/** The module that TypeScript calls. */
export function adapterInterfaceJar(): string {
  return join(adaptersDirectory(), "common.jar");
}

function adaptersDirectory(): string {
  const root = packageRoot();
  const inputs = [
    ...listFiles(join(root, "nms-adapters"), ".java"),
    ...listFiles(join(root, "codegen", "api"), ".tsv"),
    ...listFiles(join(root, "codegen", "model", "stubs")),
    join(root, "codegen", "model", "nms.ts"),
    join(root, "gradle", "adapters.gradle"),
  ];
  const directory = join(cacheDirectory(), `adapters-${jdkKey()}-${hashFiles(root, inputs)}`);
  return existsSync(directory) ? directory : withLock(`${directory}.lock`, () => ensureDirectory(directory, build));
}

function build(out: string): void {
  const adapterStubs = mkdtempSync(join(tmpdir(), "realmc-adapters-"));
  try {
    for (const revision of nmsRevisions().keys()) writeNmsStubs(revision, adapterStubs);
    const apiJar = writeStubs(jdkModel(), oldestTarget(DEFAULT_TARGETS), adapterStubs);
    runGradle({
      projectDirectory: packageRoot(),
      tasks: ["install"],
      properties: { adapterStubs, apiJar, out },
    });
  } finally {
    rmSync(adapterStubs, { recursive: true, force: true });
  }
}
