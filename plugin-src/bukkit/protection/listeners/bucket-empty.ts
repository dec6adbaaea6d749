import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerBucketEmptyEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class BucketEmptyListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBucketEmpty(event: PlayerBucketEmptyEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }
}
