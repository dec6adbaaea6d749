import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityCombustByEntityEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

/** A flaming arrow or sword sets its victim alight before the damage is asked about. */
export class CombustListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityCombust(event: EntityCombustByEntityEvent): void {
    if (this.guard.refusesHarm(event, event.getCombuster(), event.getEntity())) event.setCancelled(true);
  }
}
