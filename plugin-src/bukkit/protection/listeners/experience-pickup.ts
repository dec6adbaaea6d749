import { PlayerPickupExperienceEvent } from "java:com.destroystokyo.paper.event.player";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { GuardListener } from "../guard.ts";

/** Paper's event. Spigot has none that leaves the orb where it is. */
export class ExperiencePickupListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPickupExperience(event: PlayerPickupExperienceEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "pickup", event.getExperienceOrb(), "passing"))
      event.setCancelled(true);
  }
}
