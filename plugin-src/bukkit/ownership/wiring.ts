import { Material } from "java:org.bukkit";
import type { OwnershipPorts } from "../../core/ownership/ports.ts";
import { DiskRealmFolders } from "../../storage/disk-realm-folders.ts";
import { SqlBinStore } from "../../storage/sql-bin-store.ts";
import type { Host } from "../host.ts";
import { BukkitOwningPlayers } from "./owning-players.ts";

export function ownershipPorts({ server, database, fileWorkers }: Host): OwnershipPorts {
  let items: readonly string[] | undefined;
  return {
    store: new SqlBinStore(database),
    folders: new DiskRealmFolders(fileWorkers, server.getWorldContainer().toPath()),
    players: new BukkitOwningPlayers(server),
    items: { names: () => (items ??= itemNames()) },
  };
}

function itemNames(): string[] {
  return [...Material.values()]
    .filter((material) => !material.name().startsWith("LEGACY_") && material.isItem() && !material.isAir())
    .map((material) => material.name());
}
