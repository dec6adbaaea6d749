import { System } from "java:java.lang";
import type { HealthPorts } from "../core/health/ports.ts";
import { worldNameOf } from "../core/realm/realm.ts";
import { replaceText } from "../storage/folders.ts";
import { ownRealmIds, realmsByHost } from "../storage/network/sql-host-store.ts";
import type { Host } from "./host.ts";

const HOOKS: readonly string[] = ["Vault", "PlaceholderAPI", "ProtocolLib"];

export function healthPorts({
  plugin,
  server,
  mainThread,
  adapters,
  database,
  dataFolder,
  fileWorkers,
  chat,
}: Host): HealthPorts {
  const worldContainer = server.getWorldContainer();
  return {
    adapters: () => ({
      summary: `${plugin.getDescription().getFullName()}, Java ${System.getProperty("java.version")}. ${adapters.summary}`,
      lacksAny: !adapters.has("borders") || !adapters.has("titles"),
    }),
    hooks: () => HOOKS.filter((name) => server.getPluginManager().isPluginEnabled(name)),
    freeBytes: () => fileWorkers.run(() => worldContainer.getUsableSpace()),
    costOf: (realmId) => {
      const world = server.getWorld(worldNameOf(realmId));
      return { entities: world?.getEntities().size() ?? 0, chunks: world?.getLoadedChunks().length ?? 0 };
    },
    tickMillis: () => mainThread.recentTickMillis(),
    pools: () => mainThread.pools.map(({ purpose, threads, jobs }) => ({ name: purpose, threads, jobs })),
    recordedIds: () => database.transaction(ownRealmIds),
    realmsByHost: () => database.transaction(realmsByHost),
    writeReport: (name, entries) => {
      const report = entries.map((entry) => `${chat.plainText(entry)}\n`).join("");
      return fileWorkers.run(() => replaceText(dataFolder.resolve(name), report));
    },
  };
}
