import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerBedEnterEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

/** A bed sets a respawn point and skips the night. */
export class BedListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onBedEnter(event: PlayerBedEnterEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBed())) event.setCancelled(true);
  }
}
