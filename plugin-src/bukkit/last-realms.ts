import { NamespacedKey } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { PersistentDataType } from "java:org.bukkit.persistence";
import { Plugin } from "java:org.bukkit.plugin";
import { realmIdOf } from "../core/realm/realm.ts";
import { type LastPlace, readLastPlace, writeLastPlace } from "../core/travel/landing.ts";
import { arrivalAt } from "./arrival.ts";

/** Notes a player's realm in their own data, which is saved with their position even when the server later crashes. */
export class LastRealms {
  private readonly realmKey: NamespacedKey;
  private readonly placeKey: NamespacedKey;

  constructor(plugin: Plugin) {
    this.realmKey = new NamespacedKey(plugin, "realm");
    this.placeKey = new NamespacedKey(plugin, "place");
  }

  realmOf(player: Player): string | undefined {
    return player.getPersistentDataContainer().get(this.realmKey, PersistentDataType.STRING) ?? undefined;
  }

  /** There is none after a crash. */
  placeOf(player: Player): LastPlace | undefined {
    return readLastPlace(player.getPersistentDataContainer().get(this.placeKey, PersistentDataType.STRING) ?? "");
  }

  noteWorld(player: Player): void {
    const data = player.getPersistentDataContainer();
    const realmId = realmIdOf(player.getWorld().getName());
    data.remove(this.placeKey);
    if (realmId === undefined) data.remove(this.realmKey);
    else data.set(this.realmKey, PersistentDataType.STRING, realmId);
  }

  /** Servers differ in what they leave of a position whose world is not loaded. */
  notePlace(player: Player): void {
    const world = player.getWorld();
    if (realmIdOf(world.getName()) === undefined) return;
    const place = writeLastPlace({ worldId: world.getUID().toString(), position: arrivalAt(player.getLocation()) });
    player.getPersistentDataContainer().set(this.placeKey, PersistentDataType.STRING, place);
  }
}
