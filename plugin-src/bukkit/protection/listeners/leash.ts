import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerLeashEntityEvent } from "java:org.bukkit.event.entity";
import { PlayerUnleashEntityEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class LeashListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onLeash(event: PlayerLeashEntityEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "animals", event.getEntity())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onUnleash(event: PlayerUnleashEntityEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "animals", event.getEntity())) event.setCancelled(true);
  }
}
