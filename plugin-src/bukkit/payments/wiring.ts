import { listen } from "charming-realm/kit";
import { UUID } from "java:java.util";
import { NamespacedKey } from "java:org.bukkit";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerJoinEvent } from "java:org.bukkit.event.player";
import type { Value } from "../../core/messages/message.ts";
import type { PaymentsPorts } from "../../core/payments/ports.ts";
import type { Settlement } from "../../core/payments/settlement.ts";
import type { Services } from "../../core/services.ts";
import { SqlLedger } from "../../storage/ledger.ts";
import type { Host } from "../host.ts";
import { BukkitBelongings, itemNamed } from "./belongings.ts";
import { findEconomy } from "./vault.ts";

/** By then the client has told its language, and a plugin that loads inventories has done so. */
const REFUND_DELAY_MILLIS = 1500;

export function paymentsPorts({ plugin, server, database, log }: Host): PaymentsPorts {
  const receiptsKey = new NamespacedKey(plugin, "receipts");
  return {
    ledger: new SqlLedger(database),
    economy: () => findEconomy(server, log),
    belongingsOf: (playerId) => {
      const player = server.getPlayer(UUID.fromString(playerId));
      return player === null || player.isDead() ? undefined : new BukkitBelongings(player, receiptsKey);
    },
    itemName,
    newId: () => UUID.randomUUID().toString(),
  };
}

export function connectPayments({ plugin, server }: Host, { payments }: Services): void {
  listen(plugin, new RefundListener(payments.settlement));
  for (const player of server.getOnlinePlayers()) void payments.settlement.welcome(player.getUniqueId().toString());
}

class RefundListener implements Listener {
  constructor(private readonly settlement: Settlement) {}

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    const playerId = event.getPlayer().getUniqueId().toString();
    setTimeout(() => void this.settlement.welcome(playerId), REFUND_DELAY_MILLIS);
  }
}

/** Spigot tells an item's translation key only from 1.19.4 on, but the game's own follow a rule. */
function itemName(name: string): Value | undefined {
  const material = itemNamed(name);
  if (material === undefined) return undefined;
  const fallback = name.toLowerCase().replaceAll("_", " ");
  const id = material.getKey();
  if (id.getNamespace() !== "minecraft") return fallback;
  // The block of that name is the crop.
  const kind = material.isBlock() && name !== "WHEAT" ? "block" : "item";
  return { kind: "term", key: `${kind}.minecraft.${id.getKey()}`, fallback };
}
