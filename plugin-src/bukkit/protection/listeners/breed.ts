import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityEnterLoveModeEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

export class BreedListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityEnterLoveMode(event: EntityEnterLoveModeEvent): void {
    if (this.guard.refuses(event, event.getHumanEntity(), "animals", event.getEntity())) event.setCancelled(true);
  }
}
