export interface BlockPosition {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export type BlockKind = "open" | "solid" | "harmful";

export interface Ground {
  kindAt(x: number, y: number, z: number): BlockKind;
  /** The height of the column's top block. */
  highestY(x: number, z: number): number;
}

/** Small, since each chunk that the search touches is loaded on the main thread. */
const SEARCH_RADIUS = 4;

/**
 * Where a player's feet can go: the spawn itself, which may be indoors, or else the top of the nearest safe column.
 * A world's stored spawn is often in the air or in rock, because the game moves new players to the surface itself.
 */
export function findFooting(ground: Ground, spawn: BlockPosition): BlockPosition | undefined {
  if (canStand(ground, spawn)) return spawn;
  for (let radius = 0; radius <= SEARCH_RADIUS; radius++) {
    for (let x = spawn.x - radius; x <= spawn.x + radius; x++) {
      for (let z = spawn.z - radius; z <= spawn.z + radius; z++) {
        if (Math.max(Math.abs(x - spawn.x), Math.abs(z - spawn.z)) < radius) continue;
        const top = { x, y: ground.highestY(x, z) + 1, z };
        if (canStand(ground, top)) return top;
      }
    }
  }
  return undefined;
}

/** For a spawn over void or liquid: a place with a free block beneath it, to put a floor in. */
export function abovePlatform(ground: Ground, { x, y, z }: BlockPosition): BlockPosition {
  return { x, y: Math.max(y, ground.highestY(x, z) + 2), z };
}

function canStand(ground: Ground, { x, y, z }: BlockPosition): boolean {
  return (
    ground.kindAt(x, y - 1, z) === "solid" && ground.kindAt(x, y, z) === "open" && ground.kindAt(x, y + 1, z) === "open"
  );
}
