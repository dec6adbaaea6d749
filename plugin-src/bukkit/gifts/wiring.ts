import { UUID } from "java:java.util";
import type { GiftsPorts } from "../../core/gifts/ports.ts";
import { SqlGiftStore } from "../../storage/sql-gift-store.ts";
import type { Host } from "../host.ts";
import { ItemCodec } from "./item-codec.ts";
import { BukkitPockets } from "./pockets.ts";

export function giftsPorts({ server, database }: Host): GiftsPorts {
  const codec = new ItemCodec(server.getUnsafe().getDataVersion());
  return {
    store: new SqlGiftStore(database),
    pocketsOf: (playerId) => {
      const player = server.getPlayer(UUID.fromString(playerId));
      return player === null || player.isDead() ? undefined : new BukkitPockets(player.getInventory(), codec);
    },
    canRead: (item) => codec.decode(item) !== undefined,
  };
}
