import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { parseDocument } from "yaml";
import { UserError } from "../build/user-error.ts";

const API_CLASS = "org/spigotmc/event/player/PlayerSpawnLocationEvent.class";
const API_PROPERTIES = "META-INF/maven/org.spigotmc/spigot-api/pom.properties";

/** Copies each jar in under its plugin's name, so that a new version replaces the last one. */
export function installPlugins(jars: readonly string[], pluginsDirectory: string): void {
  const copies = new Map<string, string>();
  for (const jar of jars) {
    const file = `${pluginName(jar)}.jar`;
    if (copies.has(file)) throw new UserError(`${copies.get(file)} and ${jar} hold plugins of the same name.`);
    copies.set(file, jar);
  }
  mkdirSync(pluginsDirectory, { recursive: true });
  for (const [file, jar] of copies) {
    if (dirname(resolve(jar)) !== resolve(pluginsDirectory))
      writeFileSync(join(pluginsDirectory, file), readFileSync(jar));
  }
}

export function checkApiJar(jar: string, api: string): void {
  const version = versionOfApiJar(jar) ?? api;
  if (version !== api) throw new UserError(`${jar} is the API of ${version}, and the sandbox is at ${api}.`);
}

/** Undefined if the jar does not say. */
export function versionOfApiJar(jar: string): string | undefined {
  const entries = readEntries(jar, [API_CLASS, API_PROPERTIES]);
  if (!(API_CLASS in entries)) throw new UserError(`${jar} is not a spigot-api jar.`);
  return API_PROPERTIES in entries ? /^version=([\d.]+)/m.exec(strFromU8(entries[API_PROPERTIES]))?.[1] : undefined;
}

/** A plugin.yml without a valid name is left for the server to refuse, as a real one would. */
function pluginName(jar: string): string {
  const entries = readEntries(jar, ["plugin.yml"]);
  if (!("plugin.yml" in entries)) throw new UserError(`${jar} is not a plugin: it has no plugin.yml.`);
  const name = parseDocument(strFromU8(entries["plugin.yml"])).get("name");
  return typeof name === "string" && /^[\w .-]+$/.test(name) ? name : basename(jar, ".jar");
}

function readEntries(jar: string, names: readonly string[]): Record<string, Uint8Array> {
  try {
    return unzipSync(readFileSync(jar), { filter: ({ name }) => names.includes(name) });
  } catch (cause) {
    throw new UserError(`Cannot read ${jar} as a jar: ${(cause as Error).message}`, { cause });
  }
}
