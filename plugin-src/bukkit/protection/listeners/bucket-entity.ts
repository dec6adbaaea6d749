import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerBucketEntityEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class BucketEntityListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBucketEntity(event: PlayerBucketEntityEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "animals", event.getEntity())) event.setCancelled(true);
  }
}
