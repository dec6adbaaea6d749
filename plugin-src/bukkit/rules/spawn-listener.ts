import { Material, World } from "java:org.bukkit";
import { Entity, LivingEntity, Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { BlockDispenseEvent } from "java:org.bukkit.event.block";
import { CreatureSpawnEvent, EntityPlaceEvent, EntitySpawnEvent } from "java:org.bukkit.event.entity";
import { HangingPlaceEvent } from "java:org.bukkit.event.hanging";
import { PlayerBucketEmptyEvent } from "java:org.bukkit.event.player";
import { VehicleCreateEvent } from "java:org.bukkit.event.vehicle";
import { entityOfItem } from "../../core/rules/limits/kinds.ts";
import { originOfSpawn, type SpawnOrigin } from "../../core/rules/spawn-reasons.ts";
import { isHostile } from "../protection/entity-kind.ts";
import { idOf, realmOf, RulesListener } from "./rules-listener.ts";

const WITNESS_DISTANCE = 8;

/** The setting `mob-spawning`, and the limits on entities. An item is refused before it is used up. */
export class SpawnListener extends RulesListener {
  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onSpawn(event: EntitySpawnEvent): void {
    const entity = event.getEntity();
    const realmId = realmOf(entity.getWorld());
    if (realmId === undefined) return;
    if (!(event instanceof CreatureSpawnEvent)) {
      // A spawner announces its mob twice.
      if (!(entity instanceof LivingEntity) && this.refuses(realmId, entity, "deliberate")) event.setCancelled(true);
      return;
    }
    // The mount of a player who logs in is spawned anew, with its old age.
    const origin = entity.getTicksLived() > 0 ? "exempt" : originOfSpawn(event.getSpawnReason().name());
    if (this.refuses(realmId, entity, origin)) event.setCancelled(true);
  }

  /** Only counted: it may be the boat that a player logged out in, which nothing tells from a new one. */
  @EventHandler({ priority: EventPriority.MONITOR, ignoreCancelled: true })
  onVehicleCreate(event: VehicleCreateEvent): void {
    const vehicle = event.getVehicle();
    this.rules.limits.censusOf(realmOf(vehicle.getWorld()))?.entities.spawned(vehicle.getType().name());
  }

  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onPlace(event: EntityPlaceEvent): void {
    const type = event.getEntity().getType().name();
    if (this.refusesPlacing(event.getBlock().getWorld(), event.getPlayer(), type)) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onHang(event: HangingPlaceEvent): void {
    const type = event.getEntity().getType().name();
    if (this.refusesPlacing(event.getBlock().getWorld(), event.getPlayer(), type)) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onBucketEmpty(event: PlayerBucketEmptyEvent): void {
    const type = entityOfItem(event.getBucket().name());
    if (this.refusesPlacing(event.getBlock().getWorld(), event.getPlayer(), type)) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
  onDispense(event: BlockDispenseEvent): void {
    const block = event.getBlock();
    const type = block.getType() === Material.DISPENSER ? entityOfItem(event.getItem().getType().name()) : undefined;
    if (this.refusesPlacing(block.getWorld(), null, type)) event.setCancelled(true);
  }

  private refuses(realmId: string, entity: Entity, origin: SpawnOrigin): boolean {
    if (origin === "natural") {
      const at = entity.getLocation();
      if (this.rules.edge.isOutside(entity.getWorld().getName(), at.getX(), at.getZ())) return true;
      if (this.rules.refusesNaturalSpawn(realmId, isHostile(entity))) return true;
    }
    return this.rules.limits.refusesSpawn(realmId, entity.getType().name(), origin, () => witnessesOf(entity));
  }

  private refusesPlacing(world: World, player: Player | null, type: string | undefined): boolean {
    const realmId = type === undefined ? undefined : realmOf(world);
    if (realmId === undefined || type === undefined) return false;
    return this.rules.limits.refusesPlacing(realmId, player === null ? undefined : idOf(player), type);
  }
}

function witnessesOf(entity: Entity): string[] {
  const at = entity.getLocation();
  return [...entity.getWorld().getPlayers()]
    .filter((player) => player.getLocation().distance(at) <= WITNESS_DISTANCE)
    .map(idOf);
}
