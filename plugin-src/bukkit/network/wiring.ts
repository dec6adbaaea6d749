import { Files } from "java:java.nio.file";
import type { NetworkPorts } from "../../core/network/ports.ts";
import { isId } from "../../core/realm/realm.ts";
import { childNames } from "../../storage/folders.ts";
import { SqlSnapshotFiles } from "../../storage/network/snapshot-files.ts";
import { SqlHandoverStore } from "../../storage/network/sql-handover-store.ts";
import { SqlHostStore } from "../../storage/network/sql-host-store.ts";
import { SqlRequestStore } from "../../storage/network/sql-request-store.ts";
import { SqlServerStore } from "../../storage/network/sql-server-store.ts";
import type { Host } from "../host.ts";
import { BungeeChannel } from "./proxy-channel.ts";
import { TpsMeter } from "./tps-meter.ts";

export function networkPorts({ plugin, server, mainThread, database, link, fileWorkers }: Host): NetworkPorts {
  const worldContainer = server.getWorldContainer().toPath();
  const dataVersion = server.getUnsafe().getDataVersion();
  const meter = new TpsMeter(plugin);
  return {
    servers: new SqlServerStore(link.laneOn(mainThread.workers("heartbeat", 1))),
    requests: new SqlRequestStore(database),
    hosts: new SqlHostStore(database),
    handovers: new SqlHandoverStore(database),
    snapshots: new SqlSnapshotFiles(mainThread.workers("snapshots", 1), link, worldContainer, dataVersion),
    proxy: new BungeeChannel(plugin),
    dataVersion,
    tps: () => meter.tps,
    idsIn: (folder) => {
      const path = worldContainer.resolve(folder);
      return fileWorkers.run(() => (Files.isDirectory(path) ? childNames(path).filter(isId) : []));
    },
  };
}
