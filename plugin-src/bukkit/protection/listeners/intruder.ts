import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerChangedWorldEvent, PlayerEvent, PlayerJoinEvent } from "java:org.bukkit.event.player";
import { Plugin } from "java:org.bukkit.plugin";
import { type Guard, GuardListener } from "../guard.ts";

/** The last line: a mod may move a player with no event that can be cancelled, and a plugin may undo a cancel. */
export class IntruderListener extends GuardListener {
  constructor(
    guard: Guard,
    private readonly plugin: Plugin,
  ) {
    super(guard);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    this.checkArrival(event);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    this.checkArrival(event);
  }

  private checkArrival(event: PlayerEvent): void {
    const player = event.getPlayer();
    if (!this.guard.refusesEntry(event, player, player.getLocation())) return;
    // The server has not finished moving them.
    player
      .getServer()
      .getScheduler()
      .runTask(this.plugin, () => {
        if (player.isOnline() && this.guard.refusesEntry(event, player, player.getLocation()))
          this.guard.ports.expel(this.guard.actors.of(player).id);
      });
  }
}
