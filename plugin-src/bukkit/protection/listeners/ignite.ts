import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockIgniteEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class IgniteListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBlockIgnite(event: BlockIgniteEvent): void {
    if (this.guard.refuses(event, event.getIgnitingEntity(), "build", event.getBlock())) event.setCancelled(true);
  }
}
