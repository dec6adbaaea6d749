import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockPlaceEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

/** Beds and doors too: `BlockMultiPlaceEvent` comes to the same handlers. */
export class BlockPlaceListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockPlace(event: BlockPlaceEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }
}
