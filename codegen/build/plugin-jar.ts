import { createHash } from "node:crypto";
import { join } from "node:path";
import { writeFileAtomically } from "../model/atomic-file.ts";
import { packageRoot } from "../paths.ts";
import { entriesFor, JAR_VERSIONS, jarName } from "./editions.ts";
import { checkJar, checkSize } from "./jar-checks.ts";
import { packJar, writeJar } from "./jar-file.ts";
import { assemblePlugin, type PluginAssembly } from "./plugin-entries.ts";

export const CHECKSUMS = "SHA256SUMS";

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

  const paths = jars.map(({ name, bytes }) => writeJar(join(outDirectoryOf(options), name), bytes));
  const checksums = join(outDirectoryOf(options), CHECKSUMS);
  const lines = jars.map(({ name, bytes }) => `${createHash("sha256").update(bytes).digest("hex")}  ${name}\n`);
  writeFileAtomically(checksums, lines.join(""));
  return [...paths, checksums];
}

function outDirectoryOf({ outDirectory }: PluginBuild): string {
  return outDirectory ?? join(packageRoot(), "dist");
}
