import { Location, Material, Server, World } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { abovePlatform, type BlockKind, type BlockPosition, findFooting, type Ground } from "../core/travel/footing.ts";

/** By name, since not every version has them all. */
const HARMFUL_BLOCKS: ReadonlySet<string> = new Set([
  "CACTUS",
  "CAMPFIRE",
  "FIRE",
  "MAGMA_BLOCK",
  "POWDER_SNOW",
  "SOUL_CAMPFIRE",
  "SOUL_FIRE",
  "SWEET_BERRY_BUSH",
  "WITHER_ROSE",
]);

/** A safe place at the realm's spawn. Where there is none, it lays a block to stand on. */
export function realmArrival(world: World): Location {
  const spawn = world.getSpawnLocation();
  const ground = new WorldGround(world);
  let feet = findFooting(ground, positionOf(spawn));
  if (feet === undefined) {
    feet = abovePlatform(ground, positionOf(spawn));
    world.getBlockAt(feet.x, feet.y - 1, feet.z).setType(Material.GLASS);
  }
  return standingAt(world, feet, spawn);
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
    return standingAt(world, findFooting(new WorldGround(world), positionOf(spawn)) ?? positionOf(spawn), spawn);
  }
}

/** False for a player who is dead or carries a passenger, and when another plugin cancels it. */
export function teleport(player: Player, destination: Location): boolean {
  if (!player.teleport(destination)) return false;
  // Or a fall into the void would end on arrival, with all its damage.
  player.setFallDistance(0);
  return true;
}

class WorldGround implements Ground {
  constructor(private readonly world: World) {}

  kindAt(x: number, y: number, z: number): BlockKind {
    const block = this.world.getBlockAt(x, y, z);
    if (block.isLiquid() || HARMFUL_BLOCKS.has(block.getType().name())) return "harmful";
    return block.isPassable() ? "open" : "solid";
  }

  highestY(x: number, z: number): number {
    return this.world.getHighestBlockYAt(x, z);
  }
}

function positionOf(location: Location): BlockPosition {
  return { x: location.getBlockX(), y: location.getBlockY(), z: location.getBlockZ() };
}

function standingAt(world: World, { x, y, z }: BlockPosition, facing: Location): Location {
  return new Location(world, x + 0.5, y, z + 0.5, facing.getYaw(), facing.getPitch());
}
