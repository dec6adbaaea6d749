import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { HangingPlaceEvent } from "java:org.bukkit.event.hanging";
import { GuardListener } from "../guard.ts";

export class HangingPlaceListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onHangingPlace(event: HangingPlaceEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }
}
