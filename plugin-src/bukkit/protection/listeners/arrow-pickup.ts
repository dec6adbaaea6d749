import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerPickupArrowEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

export class ArrowPickupListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onPickupArrow(event: PlayerPickupArrowEvent): void {
    const player = event.getPlayer();
    const arrow = event.getArrow();
    const shooter = arrow.getShooter();
    // Or a visitor would lose the trident that they threw.
    if (shooter instanceof Player && shooter.getUniqueId().equals(player.getUniqueId())) return;
    if (this.guard.refuses(event, player, "pickup", arrow, "passing")) event.setCancelled(true);
  }
}
