import { Adapters } from "java:dev.charmingrealm.nms";
import type { Server } from "java:org.bukkit";
import type { ItemStack } from "java:org.bukkit.inventory";
import type { ImportPorts } from "../../core/import/ports.ts";
import { DiskOldData } from "../../storage/import/disk-old-data.ts";
import { SqlImportStore } from "../../storage/import/sql-import-store.ts";
import { ItemCodec } from "../gifts/item-codec.ts";
import type { Host } from "../host.ts";

/** The old plugins added it as an item's last line, in one of three languages. */
const SENDER_LINE = /^§a ?(?:from|来自|來自):\s*(.{1,64})$/;

export function importPorts({ server, database, dataFolder, fileWorkers }: Host): ImportPorts {
  const worldContainer = server.getWorldContainer().toPath();
  const dataVersion = server.getUnsafe().getDataVersion();
  const isLoaded = (folder: string): boolean => {
    const path = worldContainer.resolve(folder).toFile().getCanonicalPath();
    return [...server.getWorlds()].some(
      (world) => world.getWorldFolder().getCanonicalPath() === path || world.getName() === folder,
    );
  };
  return {
    old: new DiskOldData(fileWorkers, dataFolder.resolveSibling(""), worldContainer, dataVersion, isLoaded),
    store: new SqlImportStore(database),
    readGift: (packet) => {
      const stack = readPacket(server, packet);
      if (stack === undefined) return undefined;
      const sender = takeSender(stack);
      const item = new ItemCodec(dataVersion).encode(stack);
      return item === undefined ? undefined : { item, sender };
    },
  };
}

function readPacket(server: Server, packet: string): ItemStack | undefined {
  if (!server.getPluginManager().isPluginEnabled("ProtocolLib")) return undefined;
  try {
    const stack = Adapters.readPacketItem(packet);
    return stack === null || stack.getType().isAir() ? undefined : stack;
  } catch {
    // Its text stays in the database, and the report counts it.
    return undefined;
  }
}

function takeSender(stack: ItemStack): string | undefined {
  const meta = stack.getItemMeta();
  const lore = [...(meta?.getLore() ?? [])];
  const sender = SENDER_LINE.exec(lore.pop() ?? "")?.[1];
  if (meta === null || sender === undefined) return undefined;
  meta.setLore(lore.length === 0 ? null : lore);
  stack.setItemMeta(meta);
  return sender.replace(/§./g, "").trim() || undefined;
}
