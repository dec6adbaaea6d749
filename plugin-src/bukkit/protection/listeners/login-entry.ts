import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerJoinEvent } from "java:org.bukkit.event.player";
import { Plugin } from "java:org.bukkit.plugin";
import { PlayerSpawnLocationEvent } from "java:org.spigotmc.event.player";
import { type Guard, GuardListener } from "../guard.ts";

/** By then the client has said which language it speaks. */
const TICKS_BEFORE_TELLING = 20;

/** A player may have been banned, or the realm made private, since they logged out in it. */
export class LoginEntryListener extends GuardListener {
  private readonly turnedAway = new Set<string>();

  constructor(
    guard: Guard,
    private readonly plugin: Plugin,
  ) {
    super(guard);
  }

  @EventHandler({ priority: EventPriority.HIGHEST })
  onLogin(event: PlayerSpawnLocationEvent): void {
    const player = event.getPlayer();
    if (!this.guard.refusesEntry(event, player, event.getSpawnLocation(), "unaware")) return;
    event.setSpawnLocation(this.guard.exit.location());
    this.turnedAway.add(this.guard.actors.of(player).id);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    const player = event.getPlayer();
    const { id } = this.guard.actors.of(player);
    const denial = this.guard.ports.authority.denials.lastOf(id);
    if (!this.turnedAway.delete(id) || denial === undefined) return;
    const scheduler = player.getServer().getScheduler();
    // The server is about to seat them on what they logged out on, at the realm's coordinates in the main world.
    scheduler.runTask(this.plugin, () => {
      if (player.isInsideVehicle()) this.guard.ports.expel(id);
    });
    scheduler.runTaskLater(this.plugin, () => this.guard.ports.refuse(id, denial), TICKS_BEFORE_TELLING);
  }
}
