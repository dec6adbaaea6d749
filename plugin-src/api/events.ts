import { fire } from "charming-realm/kit";
import {
  type CancellableRealmEvent,
  RealmCreateEvent,
  RealmDeleteEvent,
  RealmEnterEvent,
  RealmFinishCreateEvent,
  RealmFlowerEvent,
  RealmGiftEvent,
  RealmLeaveEvent,
  RealmLoadEvent,
  RealmRoleChangeEvent,
  RealmUnloadEvent,
  RealmUpgradeEvent,
} from "java:dev.charmingrealm.api";
import { UUID } from "java:java.util";
import type { World } from "java:org.bukkit";
import type { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority, type Listener } from "java:org.bukkit.event";
import type { PlayerChangedWorldEvent, PlayerQuitEvent, PlayerTeleportEvent } from "java:org.bukkit.event.player";
import type { Plugin } from "java:org.bukkit.plugin";
import type { Proposal, RealmEvents } from "../core/events.ts";
import { type Realm, realmIdOf, worldNameOf } from "../core/realm/realm.ts";
import { apiRoleOf } from "./realm-view.ts";

export class BukkitRealmEvents implements RealmEvents, Listener {
  constructor(private readonly plugin: Plugin) {}

  allows(realmId: string, proposal: Proposal): boolean {
    const event = this.eventOf(UUID.fromString(realmId), proposal);
    if (event === undefined) return true;
    fire(this.plugin, event);
    return !event.isCancelled();
  }

  created({ id, ownerId, preset }: Realm): void {
    const world = this.plugin.getServer().getWorld(worldNameOf(id));
    // Another plugin may have unloaded it while the record was being saved.
    if (world !== null)
      fire(this.plugin, new RealmFinishCreateEvent(UUID.fromString(id), world, UUID.fromString(ownerId), preset));
  }

  loaded(realmId: string): void {
    const world = this.plugin.getServer().getWorld(worldNameOf(realmId));
    if (world !== null) fire(this.plugin, new RealmLoadEvent(UUID.fromString(realmId), world));
  }

  unloaded(realmId: string): void {
    fire(this.plugin, new RealmUnloadEvent(UUID.fromString(realmId)));
  }

  /** Register it after the protection, so that nobody hears of an entry which that refuses. */
  @EventHandler({ priority: EventPriority.HIGHEST, ignoreCancelled: true })
  onTeleport(event: PlayerTeleportEvent): void {
    const to = event.getTo()?.getWorld()?.getName() ?? "";
    const realmId = to === event.getPlayer().getWorld().getName() ? undefined : realmIdOf(to);
    if (realmId === undefined) return;
    const entry = new RealmEnterEvent(UUID.fromString(realmId), event.getPlayer());
    fire(this.plugin, entry);
    if (entry.isCancelled()) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onChangedWorld(event: PlayerChangedWorldEvent): void {
    this.left(event.getPlayer(), event.getFrom());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.left(event.getPlayer(), event.getPlayer().getWorld());
  }

  private left(player: Player, world: World): void {
    const realmId = realmIdOf(world.getName());
    if (realmId !== undefined) fire(this.plugin, new RealmLeaveEvent(UUID.fromString(realmId), player));
  }

  private eventOf(realmId: UUID, proposal: Proposal): CancellableRealmEvent | undefined {
    if (proposal.kind === "delete") return new RealmDeleteEvent(realmId, UUID.fromString(proposal.ownerId));
    const playerId = UUID.fromString(proposal.playerId);
    if (proposal.kind === "role")
      return new RealmRoleChangeEvent(realmId, playerId, apiRoleOf(proposal.from), apiRoleOf(proposal.to));
    const player = this.plugin.getServer().getPlayer(playerId);
    if (player === null) return undefined;
    if (proposal.kind === "create") return new RealmCreateEvent(realmId, player, proposal.preset);
    if (proposal.kind === "upgrade") return new RealmUpgradeEvent(realmId, player, proposal.level);
    if (proposal.kind === "flower") return new RealmFlowerEvent(realmId, player);
    const item = player.getInventory().getItem(proposal.slot);
    return item === null ? undefined : new RealmGiftEvent(realmId, player, item.clone());
  }
}
