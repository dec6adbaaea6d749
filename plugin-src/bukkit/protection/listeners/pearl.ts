import { Material } from "java:org.bukkit";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerItemConsumeEvent, PlayerTeleportEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

/** Ender pearls and chorus fruit, which go through walls. */
export class PearlListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onTeleport(event: PlayerTeleportEvent): void {
    const cause = event.getCause();
    const isByItem =
      cause === PlayerTeleportEvent.TeleportCause.ENDER_PEARL ||
      cause === PlayerTeleportEvent.TeleportCause.CHORUS_FRUIT;
    const place = event.getTo();
    if (isByItem && place !== null && this.guard.refuses(event, event.getPlayer(), "teleport", place))
      event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onEat(event: PlayerItemConsumeEvent): void {
    const player = event.getPlayer();
    if (event.getItem().getType() === Material.CHORUS_FRUIT && this.guard.refuses(event, player, "teleport", player))
      event.setCancelled(true);
  }
}
