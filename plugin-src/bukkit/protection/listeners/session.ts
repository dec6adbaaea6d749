import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerQuitEvent } from "java:org.bukkit.event.player";
import { PlayerSpawnLocationEvent } from "java:org.spigotmc.event.player";
import { GuardListener } from "../guard.ts";

export class SessionListener extends GuardListener {
  /** The player is not online yet, and would pass for a machine. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onLogin(event: PlayerSpawnLocationEvent): void {
    this.guard.actors.person(event.getPlayer().getUniqueId());
  }

  /** So that staff do not come back with a bypass that they have forgotten. */
  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.guard.ports.authority.bypass.set(this.guard.actors.of(event.getPlayer()).id, false);
  }
}
