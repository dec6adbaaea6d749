import { Location } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerChangedWorldEvent, PlayerJoinEvent, PlayerQuitEvent } from "java:org.bukkit.event.player";
import { PlayerSpawnLocationEvent } from "java:org.spigotmc.event.player";
import { realmIdOf } from "../core/realm/realm.ts";
import { RecentMap } from "../core/recent-map.ts";
import type { Services } from "../core/services.ts";
import type { LastPlace } from "../core/travel/landing.ts";
import { type Exit, teleport } from "./arrival.ts";
import type { LastRealms } from "./last-realms.ts";

/** A login can break off with no event. */
const LOGINS_REMEMBERED = 1000;

interface Detour {
  readonly realmId: string;
  readonly place: LastPlace | undefined;
  /** Where the player was put instead. */
  readonly spot: string;
}

/**
 * A server puts a player whose world is not loaded into the main world at their old coordinates, in rock or in the air.
 * This puts them at the exit instead, and has them brought back once their realm is loaded.
 */
export class LoginListener implements Listener {
  private readonly detours = new RecentMap<Detour | undefined>(LOGINS_REMEMBERED);

  constructor(
    private readonly services: Services,
    private readonly lastRealms: LastRealms,
    private readonly exit: Exit,
  ) {}

  /** First, so that a plugin which chooses where players log in has the last word. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onSpawnLocation(event: PlayerSpawnLocationEvent): void {
    const player = event.getPlayer();
    const realmId = this.lastRealms.realmOf(player);
    this.detours.set(idOf(player), undefined);
    if (realmId === undefined) return;
    const world = event.getSpawnLocation().getWorld();
    if (world !== null && realmIdOf(world.getName()) === realmId) {
      this.services.loaded.vacancies.expect(realmId);
      return;
    }
    const safe = this.exit.location();
    event.setSpawnLocation(safe);
    this.detours.set(idOf(player), { realmId, place: this.lastRealms.placeOf(player), spot: spotOf(safe) });
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    const player = event.getPlayer();
    const playerId = idOf(player);
    this.lastRealms.noteWorld(player);
    this.touch(player.getWorld().getName());
    const detour = this.detours.get(playerId);
    if (detour === undefined) return;
    // They may have logged out while falling.
    player.setFallDistance(0);
    const isStillThere = spotOf(player.getLocation()) === detour.spot;
    void this.services.lifecycle.inBackground(`take ${player.getName()} back to their realm`, async () => {
      await this.services.budget.pause(1);
      // The server has seated them on what they logged out on, at the realm's coordinates in the main world.
      if (player.isOnline() && player.isInsideVehicle()) teleport(player, this.exit.location());
      const isWaiting = (): boolean => isStillThere && this.detours.get(playerId) === detour;
      await this.services.travel.bringBack(playerId, detour.realmId, detour.place, isWaiting);
    });
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    const player = event.getPlayer();
    this.detours.set(idOf(player), undefined);
    this.lastRealms.noteWorld(player);
    this.touch(event.getFrom().getName());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    const player = event.getPlayer();
    this.detours.set(idOf(player), undefined);
    this.lastRealms.notePlace(player);
    this.touch(player.getWorld().getName());
  }

  private touch(worldName: string): void {
    const realmId = realmIdOf(worldName);
    if (realmId !== undefined) this.services.loaded.vacancies.touch(realmId);
  }
}

function idOf(player: Player): string {
  return player.getUniqueId().toString();
}

function spotOf(place: Location): string {
  return `${place.getWorld()?.getName() ?? ""} ${place.getBlockX()} ${place.getBlockZ()}`;
}
