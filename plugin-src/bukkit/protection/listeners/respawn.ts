import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerRespawnEvent } from "java:org.bukkit.event.player";
import { GuardListener } from "../guard.ts";

/** A bed or an anchor outlasts its owner's welcome. */
export class RespawnListener extends GuardListener {
  @EventHandler({ priority: EventPriority.HIGHEST })
  onRespawn(event: PlayerRespawnEvent): void {
    const player = event.getPlayer();
    if (this.guard.refusesEntry(event, player, event.getRespawnLocation()))
      event.setRespawnLocation(this.guard.exit.location());
  }
}
