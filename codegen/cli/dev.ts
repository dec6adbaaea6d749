import { existsSync, type FSWatcher, readdirSync, rmSync, watch } from "node:fs";
import { join } from "node:path";
import { exitStatusOf } from "../build/exit-status.ts";
import { requireFile } from "../build/files.ts";
import { writeJar } from "../build/jar-file.ts";
import { cachedPlugin } from "../build/plugin-jar.ts";
import { compareVersions } from "../model/tables.ts";
import { ProjectBuilder } from "../project/builder.ts";
import { DevServer } from "../project/dev-server.ts";
import { type Project, readProject } from "../project/project.ts";
import { installPlugins } from "../sandbox/jars.ts";
import { DEFAULT_API, SERVER_KINDS } from "../sandbox/servers.ts";
import { progress } from "./progress.ts";

/** An editor's save is several events. */
const SETTLE_MILLIS = 50;
const WATCHED = /^(src|resources|plugin\.yml|package\.json)$/;

export interface DevFlags {
  readonly port: number;
  readonly api?: string;
  readonly server?: string;
}

export async function dev({ port, api, server: serverJar }: DevFlags): Promise<number> {
  const jar = serverJar === undefined ? undefined : requireFile(serverJar);
  let builder = new ProjectBuilder(readProject(process.cwd()), progress);
  const { project } = builder;
  const directory = join(project.directory, "run");
  const first = builder.build(progress);
  const fileName = `${first.name}.jar`;
  const others = [...(project.usesCharmingRealm ? [cachedPlugin(progress)] : []), ...project.pluginJars];
  installPlugins(others, join(directory, "plugins"));
  writeJar(join(directory, "plugins", fileName), first.bytes);
  rmSync(join(directory, "plugins", "update", fileName), { force: true });

  const server = new DevServer({ directory, port, jar, api: api ?? sandboxFor(project) });
  let running = first.bytes;
  const rebuild = (): number => {
    const start = performance.now();
    const current = readProject(project.directory);
    if (JSON.stringify(current) !== JSON.stringify(builder.project)) builder = new ProjectBuilder(current, progress);
    const { bytes } = builder.build(() => {});
    if (bytes.equals(running)) return 0;
    server.reloadWith(fileName, (running = bytes));
    progress(`Built in ${((performance.now() - start) / 1000).toFixed(1)} s. Reloading.`);
    return 0;
  };
  const stopWatching = onChange(project.directory, async () => {
    if ((await exitStatusOf(rebuild)) !== 0) progress("The last good build keeps running.");
  });
  try {
    return await server.ended;
  } finally {
    stopWatching();
  }
}

/** The newest that the project is for, up to that of the sandbox's clients. */
function sandboxFor({ oldestMinecraft, newestMinecraft }: Project): string {
  const fitting = SERVER_KINDS.filter(
    ({ version, isArclight }) =>
      !isArclight && compareVersions(version, oldestMinecraft) >= 0 && compareVersions(version, newestMinecraft) <= 0,
  );
  return (fitting.find(({ name }) => name === DEFAULT_API) ?? fitting.at(-1))?.name ?? DEFAULT_API;
}

/** Folders are watched one by one and anew after each change, since Node's recursive watch loses files that are replaced. */
function onChange(root: string, act: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let watchers: FSWatcher[] = [];
  const stop = (): void => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => (start(), act()), SETTLE_MILLIS);
  };
  const start = (): void => {
    stop();
    const folders = ["src", "resources"]
      .map((name) => join(root, name))
      .filter(existsSync)
      .flatMap(foldersIn);
    watchers = [
      watch(root, (_, name) => WATCHED.test(name ?? "") && changed()),
      ...folders.map((folder) => watch(folder, changed)),
    ];
    for (const watcher of watchers) watcher.on("error", changed);
  };
  start();
  return stop;
}

function foldersIn(folder: string): string[] {
  const inner = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name)))];
}
