import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerHarvestBlockEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class HarvestListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onHarvestBlock(event: PlayerHarvestBlockEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "build", event.getHarvestedBlock())) event.setCancelled(true);
  }
}
