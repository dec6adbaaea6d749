import { Location } from "java:org.bukkit";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PortalCreateEvent } from "java:org.bukkit.event.world";
import { GuardListener } from "../guard.ts";

export class PortalCreateListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPortalCreate(event: PortalCreateEvent): void {
    const blocks = event.getBlocks();
    if (blocks.isEmpty()) return;
    const first = blocks.get(0);
    const place = new Location(event.getWorld(), first.getX(), first.getY(), first.getZ());
    if (this.guard.refuses(event, event.getEntity(), "build", place, "passing")) event.setCancelled(true);
  }
}
