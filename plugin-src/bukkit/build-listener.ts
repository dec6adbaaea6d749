import { Block } from "java:org.bukkit.block";
import { Player } from "java:org.bukkit.entity";
import { Cancellable, EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { BlockBreakEvent, BlockPlaceEvent } from "java:org.bukkit.event.block";
import { denialMessage } from "../core/messages/refusal.ts";
import { realmIdOf } from "../core/realm/realm.ts";
import type { Services } from "../core/services.ts";

/** Early, so that plugins which reward or log these acts see them already cancelled. */
export class BuildListener implements Listener {
  constructor(private readonly services: Services) {}

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBreak(event: BlockBreakEvent): void {
    this.guard(event, event.getPlayer(), event.getBlock());
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPlace(event: BlockPlaceEvent): void {
    this.guard(event, event.getPlayer(), event.getBlock());
  }

  private guard(event: Cancellable, player: Player, block: Block): void {
    const realmId = realmIdOf(block.getWorld().getName());
    if (realmId === undefined) return;
    const { authority, cache, ports } = this.services;
    const playerId = player.getUniqueId().toString();
    const roster = cache.peek(realmId)?.roster;
    const denial =
      roster === undefined
        ? authority.checkUnknown(playerId, realmId, "build")
        : authority.check(playerId, roster, "build", "build");
    if (denial === undefined) return;
    event.setCancelled(true);
    ports.players.tell(playerId, denialMessage(denial));
  }
}
