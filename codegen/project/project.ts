import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { requireFile } from "../build/files.ts";
import { UserError } from "../build/user-error.ts";
import { compareVersions, minecraftVersionOf, SERVER_TABLES } from "../model/tables.ts";
import { readText } from "../text-files.ts";

/** In `plugins`, it stands for the API and the jar that come with `realmc`. */
export const CHARMING_REALM = "CharmingRealm";

const KEYS = ["oldestMinecraft", "newestMinecraft", "libraries", "plugins"];
const VERSIONS = [...new Set(SERVER_TABLES.map(minecraftVersionOf))];

/** A plugin of the user's own, as the `realmc` section of its package.json describes it. */
export interface Project {
  readonly directory: string;
  readonly version: string;
  readonly oldestMinecraft: string;
  readonly newestMinecraft: string;
  /** Maven coordinates. They go into the jar. */
  readonly libraries: readonly string[];
  /** The jars of other plugins, which the server brings. */
  readonly pluginJars: readonly string[];
  readonly usesCharmingRealm: boolean;
}

/** The folder of the project that `start` is in. */
export function findProject(start: string): string | undefined {
  for (let directory = resolve(start); directory !== dirname(directory); directory = dirname(directory)) {
    const manifest = join(directory, "package.json");
    if (existsSync(manifest) && /"realmc"\s*:\s*\{/.test(readText(manifest).text)) return directory;
  }
  return undefined;
}

export function readProject(start: string): Project {
  const directory = findProject(start);
  if (directory === undefined) {
    throw new UserError(
      `${start} is not in a project: no package.json there has a "realmc" section. realmc init makes one.`,
    );
  }
  const { version = "0.0.0", realmc } = readManifest(directory);
  const unknown = Object.keys(realmc).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw mistake(unknown, `is unknown. The keys are: ${KEYS.join(", ")}`);
  const oldestMinecraft = versionAt(realmc, "oldestMinecraft", "1.16.5");
  const newestMinecraft = versionAt(realmc, "newestMinecraft", "1.20.1");
  if (compareVersions(oldestMinecraft, newestMinecraft) > 0)
    throw mistake("oldestMinecraft", `is newer than ${newestMinecraft}`);
  const plugins = listAt(realmc, "plugins", /\.jar$|^CharmingRealm$/, `the path of a jar, or "${CHARMING_REALM}"`);
  return {
    directory,
    version: String(version),
    oldestMinecraft,
    newestMinecraft,
    libraries: listAt(realmc, "libraries", /^[\w.-]+:[\w.-]+:[\w.-]+$/, "group:artifact:version"),
    pluginJars: plugins.filter((jar) => jar !== CHARMING_REALM).map((jar) => requireFile(resolve(directory, jar))),
    usesCharmingRealm: plugins.includes(CHARMING_REALM),
  };
}

/** The API tables that stand for its versions. A version with none has the nearest older one. */
export function targetsOf({ oldestMinecraft, newestMinecraft }: Project): string[] {
  const first = VERSIONS.findLast((version) => compareVersions(version, oldestMinecraft) <= 0)!;
  const isWithin = (version: string): boolean =>
    compareVersions(version, first) >= 0 && compareVersions(version, newestMinecraft) <= 0;
  return SERVER_TABLES.filter((table) => isWithin(minecraftVersionOf(table)));
}

function readManifest(directory: string): { version?: unknown; realmc: Record<string, unknown> } {
  try {
    const { version, realmc = {} } = JSON.parse(readText(join(directory, "package.json")).text);
    return { version, realmc };
  } catch (cause) {
    throw new UserError(`package.json is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

function versionAt(section: Record<string, unknown>, key: string, fallback: string): string {
  const version = section[key] ?? fallback;
  const [first, last] = [VERSIONS[0], VERSIONS.at(-1)!];
  const isVersion = typeof version === "string" && /^1\.\d+(\.\d+)?$/.test(version);
  if (isVersion && compareVersions(version, first) >= 0 && compareVersions(version, last) <= 0) return version;
  throw mistake(key, `must be a version from "${first}" to "${last}", in quotes, but is ${JSON.stringify(version)}`);
}

function listAt(section: Record<string, unknown>, key: string, pattern: RegExp, expected: string): string[] {
  const list = section[key] ?? [];
  if (!Array.isArray(list)) throw mistake(key, "must be a list");
  const wrong = list.findIndex((item) => typeof item !== "string" || !pattern.test(item));
  if (wrong >= 0) throw mistake(key, `has ${JSON.stringify(list[wrong])}, which is not ${expected}`);
  return list as string[];
}

function mistake(key: string, text: string): UserError {
  return new UserError(`package.json: realmc.${key} ${text}.`);
}
