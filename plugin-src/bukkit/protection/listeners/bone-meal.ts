import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockFertilizeEvent } from "java:org.bukkit.event.block";
import { StructureGrowEvent } from "java:org.bukkit.event.world";
import { GuardListener } from "../guard.ts";

export class BoneMealListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onFertilize(event: BlockFertilizeEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getBlock())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onGrow(event: StructureGrowEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getLocation())) event.setCancelled(true);
  }
}
