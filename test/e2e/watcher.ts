import { join } from "node:path";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { builtPlugin } from "../build/built-plugin.ts";
import { writePluginJar } from "../build/plugin-files.ts";
import type { TestServer } from "../support/server.ts";

const PLUGIN_YML = `{ name: Watcher, version: "1", main: watcher.Watcher, api-version: "1.16", depend: [CharmingRealm],
  commands: { collect: {} } }`;

/** Another plugin, which logs what it sees of realms. */
export function buildWatcher(directory: string): string {
  const classes = join(directory, "watcher-classes");
  javac({
    files: [join(packageRoot(), "test", "e2e", "watcher", "Watcher.java")],
    outputDirectory: classes,
    classPath: [stubsJar(javaEnvironment()), builtPlugin()],
  });
  return writePluginJar(join(directory, "Watcher.jar"), PLUGIN_YML, classes);
}

/** Runs the collector, and counts the worlds that were unloaded and those of them that something still holds. */
export async function collectWorlds(server: TestServer) {
  const [, unloaded, held] = /unloaded (\d+), held (\d+)/.exec(await server.command("collect", "[Watcher] unloaded"))!;
  return { unloaded: Number(unloaded), held: Number(held) };
}
