import { Location } from "java:org.bukkit";
import { Entity, Player, Vehicle } from "java:org.bukkit.entity";
import { Plugin } from "java:org.bukkit.plugin";
import { Vector } from "java:org.bukkit.util";
import type { Edge } from "../../core/edge/edge.ts";
import type { Services } from "../../core/services.ts";
import { realmArrival } from "../arrival.ts";
import { idOf, realmOf } from "../rules/rules-listener.ts";
import { isOutside } from "./places.ts";

/** A client ignores the position of a vehicle that it steers, so it must first hear that it has got off. */
const RESEAT_TICKS = 5;
const RESEAT_DISTANCE = 4;

/** No `Location`, which would outlive its world. */
interface Spot {
  readonly world: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Brings back whoever is outside, to where they last stood: the nearest place inside may be in rock or on a roof. */
export class Returns {
  private readonly edge: Edge;
  private spots = new Map<string, Spot>();

  constructor(
    private readonly plugin: Plugin,
    private readonly services: Services,
  ) {
    this.edge = services.rules.edge;
  }

  /** Notes where players stand, and finds those who got outside with no event: by a piston, a mod or a dismount. */
  async sweep(): Promise<void> {
    const spots = new Map<string, Spot>();
    for (const player of [...this.plugin.getServer().getOnlinePlayers()]) {
      await this.services.budget.turn();
      const world = player.getWorld().getName();
      const bounds = this.edge.boundsIn(world);
      if (bounds === undefined || !player.isValid()) continue;
      const id = idOf(player);
      const at = (player.getVehicle() ?? player).getLocation();
      const isInside = bounds.contains(at.getX(), at.getZ());
      const isSteady = isInside && (player.isOnGround() || player.isFlying() || player.isInsideVehicle());
      const spot = isSteady ? { world, x: at.getX(), y: at.getY(), z: at.getZ() } : this.spots.get(id);
      if (spot !== undefined) spots.set(id, spot);
      if (!isInside && this.edge.refusesMove(id)) this.bringBack(player);
    }
    this.spots = spots;
  }

  bringBack(player: Player): void {
    const world = player.getWorld();
    const spot = this.spots.get(idOf(player));
    const realm = this.services.cache.peek(realmOf(world));
    const last = spot?.world === world.getName() ? new Location(world, spot.x, spot.y, spot.z) : undefined;
    if (last !== undefined && !isOutside(this.edge, last)) this.put(player, last);
    else if (realm !== undefined) this.put(player, realmArrival(world, this.services.travel.landingOf(realm)));
  }

  /** With their vehicle. Another plugin's chair stays behind. */
  put(player: Player, place: Location): void {
    const vehicle = player.getVehicle();
    if (vehicle instanceof Vehicle) this.turnBack(vehicle, place);
    else move(player, place);
  }

  turnBack(vehicle: Entity, place: Location): void {
    const riders = [...vehicle.getPassengers()];
    const players = riders.filter((rider) => rider instanceof Player);
    if (!players.every((player) => this.edge.refusesMove(idOf(player)))) return;
    move(vehicle, place);
    vehicle.setVelocity(new Vector());
    for (const rider of riders) move(rider, place);
    if (riders.length === 0) return;
    const reseat = (): void => {
      for (const rider of riders) if (isBeside(rider, vehicle)) vehicle.addPassenger(rider);
    };
    this.plugin.getServer().getScheduler().runTaskLater(this.plugin, reseat, RESEAT_TICKS);
  }
}

/** Spigot teleports nothing that carries a passenger. */
function move(entity: Entity, place: Location): void {
  const facing = entity.getLocation();
  entity.eject();
  entity.teleport(
    new Location(place.getWorld(), place.getX(), place.getY(), place.getZ(), facing.getYaw(), facing.getPitch()),
  );
  entity.setFallDistance(0);
}

function isBeside(rider: Entity, vehicle: Entity): boolean {
  if (!rider.isValid() || !vehicle.isValid() || rider.isInsideVehicle()) return false;
  return (
    rider.getWorld() === vehicle.getWorld() && rider.getLocation().distance(vehicle.getLocation()) <= RESEAT_DISTANCE
  );
}
