import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { HangingBreakByEntityEvent } from "java:org.bukkit.event.hanging";
import { GuardListener } from "../guard.ts";

export class HangingBreakListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onHangingBreak(event: HangingBreakByEntityEvent): void {
    if (this.guard.refuses(event, event.getRemover(), "build", event.getEntity())) event.setCancelled(true);
  }
}
