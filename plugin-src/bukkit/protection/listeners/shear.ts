import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerShearEntityEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class ShearListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onShearEntity(event: PlayerShearEntityEvent): void {
    if (this.guard.refuses(event, event.getPlayer(), "animals", event.getEntity())) event.setCancelled(true);
  }
}
