import { Material } from "java:org.bukkit";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerBucketFillEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class BucketFillListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBucketFill(event: PlayerBucketFillEvent): void {
    // Milking raises this event too, for the block that the cow stands in.
    const right = event.getItemStack()?.getType() === Material.MILK_BUCKET ? "animals" : "build";
    if (this.guard.refuses(event, event.getPlayer(), right, event.getBlock())) event.setCancelled(true);
  }
}
