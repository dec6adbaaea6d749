import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerChangedWorldEvent, PlayerQuitEvent, PlayerRespawnEvent } from "java:org.bukkit.event.player";
import { TimeSkipEvent } from "java:org.bukkit.event.world";
import { idOf, realmOf, RulesListener } from "./rules-listener.ts";

export class SkyListener extends RulesListener {
  @EventHandler({ ignoreCancelled: true })
  onTimeSkip(event: TimeSkipEvent): void {
    const realmId =
      event.getSkipReason() === TimeSkipEvent.SkipReason.NIGHT_SKIP ? realmOf(event.getWorld()) : undefined;
    if (realmId !== undefined && this.rules.followsTime(realmId)) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    this.rules.releaseSky(idOf(event.getPlayer()));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onRespawn(event: PlayerRespawnEvent): void {
    this.rules.releaseSky(idOf(event.getPlayer()));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.rules.releaseSky(idOf(event.getPlayer()));
  }
}
