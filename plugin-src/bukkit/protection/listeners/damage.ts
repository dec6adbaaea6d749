import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { EntityDamageByEntityEvent, EntityDamageEvent } from "java:org.bukkit.event.entity";
import { GuardListener } from "../guard.ts";

export class DamageListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEntityDamage(event: EntityDamageByEntityEvent): void {
    const cause = event.getCause();
    const isStray =
      cause === EntityDamageEvent.DamageCause.THORNS || cause === EntityDamageEvent.DamageCause.ENTITY_SWEEP_ATTACK;
    if (this.guard.refusesHarm(event, event.getDamager(), event.getEntity(), isStray ? "unaware" : "deliberate"))
      event.setCancelled(true);
  }
}
