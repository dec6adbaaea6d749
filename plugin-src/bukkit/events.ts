import { fire } from "charming-realm/kit";
import { UUID } from "java:java.util";
import { Plugin } from "java:org.bukkit.plugin";
import { RealmCreateEvent } from "../api/RealmCreateEvent.ts";
import { RealmFinishCreateEvent } from "../api/RealmFinishCreateEvent.ts";
import type { RealmEvents } from "../core/ports.ts";
import { type Realm, worldNameOf } from "../core/realm/realm.ts";

export class BukkitRealmEvents implements RealmEvents {
  constructor(private readonly plugin: Plugin) {}

  mayCreate(playerId: string, realmId: string, preset: string): boolean {
    const player = this.plugin.getServer().getPlayer(UUID.fromString(playerId));
    if (player === null) return true;
    const event = new RealmCreateEvent(player, UUID.fromString(realmId), preset);
    fire(this.plugin, event);
    return !event.isCancelled();
  }

  created({ id, ownerId, preset }: Realm): void {
    const world = this.plugin.getServer().getWorld(worldNameOf(id));
    // Another plugin may have unloaded it while the record was being saved.
    if (world === null) return;
    fire(this.plugin, new RealmFinishCreateEvent(world, UUID.fromString(id), UUID.fromString(ownerId), preset));
  }
}
