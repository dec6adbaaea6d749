import { Location, Material, Server, World } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import type { Arrival } from "../core/realm/realm.ts";
import { abovePlatform, type BlockPosition, canStand, findFooting } from "../core/travel/footing.ts";
import type { Area, Landing, LastPlace } from "../core/travel/landing.ts";
import { WorldGround } from "./world-ground.ts";

const ANYWHERE: Area = { contains: () => true };

/** A safe place at the realm's arrival point. Where there is none, it lays a block to stand on. */
export function realmArrival(world: World, { arrival, area, centre }: Landing): Location {
  const spawn = arrivalAt(world.getSpawnLocation());
  // A border may have shrunk since a point was chosen.
  const point = [arrival ?? spawn, spawn].find(({ x, z }) => area.contains(x, z)) ?? {
    ...spawn,
    x: centre.x,
    z: centre.z,
  };
  const ground = new WorldGround(world, area);
  let feet = findFooting(ground, point);
  if (feet === undefined) {
    feet = abovePlatform(ground, point);
    layPlatform(world, ground, feet);
  }
  return standingAt(world, feet, point);
}

/** `undefined` if it is no longer safe there, or the realm has been given another world since. */
export function lastPlaceIn(world: World, { worldId, position }: LastPlace, area: Area): Location | undefined {
  if (world.getUID().toString() !== worldId) return undefined;
  const ground = new WorldGround(world, area);
  // On a carpet or a slab, the feet are in its block.
  const feet = [0, 1].map((step) => ({ ...position, y: position.y + step })).find((place) => canStand(ground, place));
  return feet === undefined ? undefined : standingAt(world, feet, position);
}

/** Within a few blocks, inside the area, and facing the same way. */
export function safePlaceNear(near: Location, area: Area): Location | undefined {
  const world = near.getWorld();
  if (world === null) return undefined;
  const point = arrivalAt(near);
  const feet = findFooting(new WorldGround(world, area), point);
  return feet === undefined ? undefined : standingAt(world, feet, point);
}

export function arrivalAt(place: Location): Arrival {
  const [yaw, pitch] = [Math.round(place.getYaw()) % 360, Math.round(place.getPitch())];
  return { x: place.getBlockX(), y: place.getBlockY(), z: place.getBlockZ(), yaw, pitch };
}

/** Where players go when they leave a realm or are sent out of one. */
export class Exit {
  constructor(
    private readonly server: Server,
    private readonly worldName: () => string,
  ) {}

  /** That world is not ours to change, so its spawn stands even where it is not safe. */
  location(): Location {
    const world = this.server.getWorld(this.worldName()) ?? this.server.getWorlds().get(0);
    const spawn = world.getSpawnLocation();
    const point = arrivalAt(spawn);
    return safePlaceNear(spawn, ANYWHERE) ?? standingAt(world, point, point);
  }
}

/** False for a player who is dead or carries a passenger, and when another plugin cancels it. */
export function teleport(player: Player, destination: Location): boolean {
  if (!player.teleport(destination)) return false;
  // Or a fall into the void would end on arrival, with all its damage.
  player.setFallDistance(0);
  return true;
}

function layPlatform(world: World, ground: WorldGround, { x, y, z }: BlockPosition): void {
  if (ground.kindAt(x, y - 1, z) !== "solid") world.getBlockAt(x, y - 1, z).setType(Material.GLASS);
  for (const height of [y, y + 1]) {
    if (ground.kindAt(x, height, z) !== "open") world.getBlockAt(x, height, z).setType(Material.AIR);
  }
}

function standingAt(world: World, { x, y, z }: BlockPosition, { yaw, pitch }: Arrival): Location {
  return new Location(world, x + 0.5, y, z + 0.5, yaw, pitch);
}
