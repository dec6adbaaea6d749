import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockDamageEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class BlockDamageListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockDamage(event: BlockDamageEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }
}
