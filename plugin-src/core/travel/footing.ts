export interface BlockPosition {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** `unsafe` will do neither as a floor nor as room to stand in. */
export type BlockKind = "open" | "solid" | "unsafe";

export interface Ground {
  kindAt(x: number, y: number, z: number): BlockKind;
  /** The height of the column's top block. */
  highestY(x: number, z: number): number;
  /** The heights between which a block can be laid. */
  readonly lowestFloor: number;
  readonly highestFloor: number;
  /** Whether the world has a roof, as the Nether does, on which nobody should be left. */
  readonly isRoofed: boolean;
}

/** Small, since each chunk that the search touches is loaded on the main thread. */
const SEARCH_RADIUS = 4;
/** A carpet or a slab fills the block of the feet that were on it. */
const STEPS: readonly number[] = [0, 1, -1];
const INDOOR_RADIUS = 2;

/**
 * Where a player's feet can go: at or beside the point, which may be indoors, or else on the nearest safe column. A
 * world's stored spawn is often in the air or in rock, because the game moves new players to the surface itself.
 */
export function findFooting(ground: Ground, point: BlockPosition): BlockPosition | undefined {
  const beside = (x: number, z: number): BlockPosition[] => STEPS.map((step) => ({ x, y: point.y + step, z }));
  const onTop = (x: number, z: number): BlockPosition[] => [{ x, y: ground.highestY(x, z) + 1, z }];
  if (ground.isRoofed) return nearest(ground, point, SEARCH_RADIUS, beside);
  return nearest(ground, point, INDOOR_RADIUS, beside) ?? nearest(ground, point, SEARCH_RADIUS, onTop);
}

/** For a point with no footing near it: a place whose floor is to be laid, and under a roof dug out too. */
export function abovePlatform(ground: Ground, { x, y, z }: BlockPosition): BlockPosition {
  const floor = ground.isRoofed ? y - 1 : Math.max(y - 1, ground.highestY(x, z) + 1);
  return { x, y: Math.min(Math.max(floor, ground.lowestFloor), ground.highestFloor) + 1, z };
}

export function canStand(ground: Ground, { x, y, z }: BlockPosition): boolean {
  return (
    ground.kindAt(x, y - 1, z) === "solid" && ground.kindAt(x, y, z) === "open" && ground.kindAt(x, y + 1, z) === "open"
  );
}

function nearest(
  ground: Ground,
  centre: BlockPosition,
  reach: number,
  placesIn: (x: number, z: number) => BlockPosition[],
): BlockPosition | undefined {
  for (let radius = 0; radius <= reach; radius++) {
    for (let x = centre.x - radius; x <= centre.x + radius; x++) {
      for (let z = centre.z - radius; z <= centre.z + radius; z++) {
        if (Math.max(Math.abs(x - centre.x), Math.abs(z - centre.z)) < radius) continue;
        const feet = placesIn(x, z).find((place) => canStand(ground, place));
        if (feet !== undefined) return feet;
      }
    }
  }
  return undefined;
}
