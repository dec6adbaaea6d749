import { NamespacedKey } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import { PlayerChangedWorldEvent, PlayerJoinEvent } from "java:org.bukkit.event.player";
import { PersistentDataType } from "java:org.bukkit.persistence";
import { Plugin } from "java:org.bukkit.plugin";
import { PlayerSpawnLocationEvent } from "java:org.spigotmc.event.player";
import { realmIdOf } from "../core/realm/realm.ts";
import type { Exit } from "./arrival.ts";

/**
 * A server puts a player whose world is not loaded into the main world at their old coordinates, in rock or in the air.
 * So the realm is noted in the player's own data, which is saved with their position even when the server later crashes.
 */
export class LoginListener implements Listener {
  private readonly realmKey: NamespacedKey;

  constructor(
    plugin: Plugin,
    private readonly exit: Exit,
  ) {
    this.realmKey = new NamespacedKey(plugin, "realm");
  }

  /** First, so that a plugin which chooses where players log in has the last word. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onSpawnLocation(event: PlayerSpawnLocationEvent): void {
    const lastRealmId = event.getPlayer().getPersistentDataContainer().get(this.realmKey, PersistentDataType.STRING);
    if (lastRealmId === null) return;
    const world = event.getSpawnLocation().getWorld();
    if (world === null || realmIdOf(world.getName()) !== lastRealmId) {
      event.setSpawnLocation(this.exit.location());
    }
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onJoin(event: PlayerJoinEvent): void {
    this.noteWorld(event.getPlayer());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    this.noteWorld(event.getPlayer());
  }

  noteWorld(player: Player): void {
    const data = player.getPersistentDataContainer();
    const realmId = realmIdOf(player.getWorld().getName());
    if (realmId === undefined) data.remove(this.realmKey);
    else data.set(this.realmKey, PersistentDataType.STRING, realmId);
  }
}
