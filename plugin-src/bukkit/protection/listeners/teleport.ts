import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerPortalEvent, PlayerTeleportEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

/** Late, so that it judges where other plugins have decided to send the player. */
export class TeleportListener extends GuardListener {
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onTeleport(event: PlayerTeleportEvent): void {
    if (this.guard.refusesEntry(event, event.getPlayer(), event.getTo())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onPortal(event: PlayerPortalEvent): void {
    if (this.guard.refusesEntry(event, event.getPlayer(), event.getTo(), "passing")) event.setCancelled(true);
  }
}
