import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { CauldronLevelChangeEvent } from "java:org.bukkit.event.block";
import { GuardListener } from "../guard.ts";

export class CauldronListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onCauldronLevelChange(event: CauldronLevelChangeEvent): void {
    if (this.guard.refuses(event, event.getEntity(), "build", event.getBlock(), "passing")) event.setCancelled(true);
  }
}
