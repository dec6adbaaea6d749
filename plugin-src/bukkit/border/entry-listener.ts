import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import {
  PlayerChangedWorldEvent,
  PlayerEvent,
  PlayerJoinEvent,
  PlayerQuitEvent,
  PlayerRespawnEvent,
} from "java:org.bukkit.event.player";
import type { Viewers } from "../../core/border/viewers.ts";

/** The server sends a border of its own after the events for a join and a respawn, and before that for a new world. */
export class EntryListener implements Listener {
  constructor(private readonly viewers: Viewers) {}

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    this.refreshNextTick(idOf(event));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onRespawn(event: PlayerRespawnEvent): void {
    this.refreshNextTick(idOf(event));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    this.viewers.refresh(idOf(event));
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.viewers.forgetPlayer(idOf(event));
  }

  private refreshNextTick(playerId: string): void {
    setTimeout(() => this.viewers.refresh(playerId));
  }
}

function idOf(event: PlayerEvent): string {
  return event.getPlayer().getUniqueId().toString();
}
