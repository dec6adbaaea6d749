import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerJoinEvent, PlayerQuitEvent } from "java:org.bukkit.event.player";
import type { Realms } from "../core/realms.ts";
import { knownPlayer } from "./players.ts";

/** A client tells its language only after it has joined, and by then the other greetings have passed too. */
const GREETING_DELAY_MILLIS = 1500;

/** Tells the core who comes and goes. */
export class PresenceListener implements Listener {
  constructor(private readonly realms: Realms) {}

  /** First, so that the name is known to any command that another plugin runs on joining. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onJoin(event: PlayerJoinEvent): void {
    const player = knownPlayer(event.getPlayer());
    void this.realms.joined(player);
    setTimeout(() => void this.realms.greet(player.id), GREETING_DELAY_MILLIS);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    const playerId = event.getPlayer().getUniqueId().toString();
    // They count as online until the event has ended.
    setTimeout(() => this.realms.left(playerId));
  }
}
