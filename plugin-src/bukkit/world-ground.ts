import { World } from "java:org.bukkit";
import type { BlockKind, Ground } from "../core/travel/footing.ts";
import type { Area } from "../core/travel/landing.ts";

/** By name, since not every version has them all. Each hurts, traps, sets something off or leads elsewhere. */
const UNSAFE_BLOCKS: ReadonlySet<string> = new Set([
  "BIG_DRIPLEAF",
  "BUBBLE_COLUMN",
  "CACTUS",
  "CAMPFIRE",
  "COBWEB",
  "END_GATEWAY",
  "END_PORTAL",
  "FIRE",
  "KELP",
  "KELP_PLANT",
  "LAVA_CAULDRON",
  "MAGMA_BLOCK",
  "NETHER_PORTAL",
  "POINTED_DRIPSTONE",
  "POWDER_SNOW",
  "SEAGRASS",
  "SOUL_CAMPFIRE",
  "SOUL_FIRE",
  "SWEET_BERRY_BUSH",
  "TALL_SEAGRASS",
  "TRIPWIRE",
  "WITHER_ROSE",
]);
/** A plate may fire a trap. The others block movement, yet leave a gap in the middle to fall through, or can be opened. */
const UNSAFE_ENDINGS: readonly string[] = ["_PRESSURE_PLATE", "_DOOR", "_TRAPDOOR", "_FENCE_GATE", "LADDER"];

/** A world's blocks, as the search for a footing sees them. Nothing outside the area is safe. */
export class WorldGround implements Ground {
  /** Every version's worlds reach down to here, and the oldest cannot be asked for more. */
  readonly lowestFloor = 0;
  readonly highestFloor: number;
  readonly isRoofed: boolean;

  constructor(
    private readonly world: World,
    private readonly area: Area,
  ) {
    this.highestFloor = world.getMaxHeight() - 1;
    this.isRoofed = world.getEnvironment() === World.Environment.NETHER;
  }

  kindAt(x: number, y: number, z: number): BlockKind {
    if (!this.area.contains(x, z)) return "unsafe";
    const block = this.world.getBlockAt(x, y, z);
    const name = block.getType().name();
    if (block.isLiquid() || UNSAFE_BLOCKS.has(name) || UNSAFE_ENDINGS.some((end) => name.endsWith(end)))
      return "unsafe";
    return block.isPassable() ? "open" : "solid";
  }

  highestY(x: number, z: number): number {
    // A column outside is never used, and asking would load its chunk.
    return this.area.contains(x, z) ? this.world.getHighestBlockYAt(x, z) : this.highestFloor;
  }
}
