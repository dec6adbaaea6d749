import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "../model/atomic-file.ts";
import { cacheDirectory, packageRoot } from "../paths.ts";
import { withLock } from "../sandbox/lock.ts";
import { entriesFor, JAR_VERSIONS, jarName } from "./editions.ts";
import { ensureDirectory, hashFiles, inScratchDirectory, listFiles } from "./files.ts";
import { checkJar, checkSize } from "./jar-checks.ts";
import { packJar, writeJar } from "./jar-file.ts";
import { jdkKey } from "./jdk.ts";
import { apiJar } from "./plugin-api.ts";
import { assemblePlugin, type PluginAssembly } from "./plugin-entries.ts";
import { packageVersion } from "./version.ts";

export const API_JAR_NAME = `CharmingRealm-${packageVersion()}-api.jar`;
export const CHECKSUMS = "SHA256SUMS";

const TOOLS = ["api", "build", "compiler", "kit", "model", "runtime"].map((folder) => join("codegen", folder));
const SOURCES = ["gradle", "nms-adapters", "plugin-api", "plugin-src", ...TOOLS];
const DESCRIPTIONS = ["plugin.yml", "package.json", "LICENSE"];

export interface PluginBuild extends PluginAssembly {
  /** By default `dist`. */
  readonly outDirectory?: string;
}

/** Builds and checks the universal jar alone, and returns its path. */
export function buildPlugin(options: PluginBuild = {}): string {
  const { entries, model } = assemblePlugin(options);
  options.progress?.("Checking the jar");
  checkJar(entries, model);
  return writeJar(join(outDirectoryOf(options), jarName()), packJar(entries));
}

/** Builds every jar and the file of their checksums, and returns the paths. If a check fails, nothing is written. */
export function buildRelease(options: PluginBuild = {}): string[] {
  const { entries: universal, model } = assemblePlugin(options);
  options.progress?.("Checking the jars");
  const jars = [undefined, ...JAR_VERSIONS].map((minecraft) => {
    const entries = minecraft === undefined ? universal : entriesFor(minecraft, universal);
    checkJar(entries, model, minecraft);
    const jar = { name: jarName(minecraft), bytes: packJar(entries) };
    checkSize(jar.name, jar.bytes);
    return jar;
  });

  jars.push({ name: API_JAR_NAME, bytes: readFileSync(apiJar()) });
  const paths = jars.map(({ name, bytes }) => writeJar(join(outDirectoryOf(options), name), bytes));
  const checksums = join(outDirectoryOf(options), CHECKSUMS);
  const lines = jars.map(({ name, bytes }) => `${createHash("sha256").update(bytes).digest("hex")}  ${name}\n`);
  writeFileAtomically(checksums, lines.join(""));
  return [...paths, checksums];
}

function outDirectoryOf({ outDirectory }: PluginBuild): string {
  return outDirectory ?? join(packageRoot(), "dist");
}

/** The universal jar, built once for each state of the package. */
export function cachedPlugin(progress?: (step: string) => void): string {
  const root = packageRoot();
  const inputs = [
    ...SOURCES.flatMap((folder) => listFiles(join(root, folder))),
    ...DESCRIPTIONS.map((file) => join(root, file)),
  ];
  const directory = join(cacheDirectory(), "plugin", `${jdkKey()}-${hashFiles(root, inputs)}`);
  const build = (outDirectory: string): unknown =>
    inScratchDirectory((workDirectory) => buildPlugin({ workDirectory, outDirectory, progress }));
  if (!existsSync(directory)) withLock(`${directory}.lock`, () => ensureDirectory(directory, build));
  return join(directory, jarName());
}
