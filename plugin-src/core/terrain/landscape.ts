import type { ChunkBlocks } from "./chunk-blocks.ts";

/** The x and z of every spawn: the middle of a chunk, so that arriving loads that chunk alone. */
export const CENTRE = 8;

/** Endless land. It never changes once made, so any thread may ask for any chunk, in any order. */
export interface Landscape {
  /** Blocks as the newest Minecraft writes them, such as `oak_log[axis=x]`. */
  readonly palette: readonly string[];
  /** The height of a player's feet at the centre. */
  readonly spawnY: number;
  /** Where a player looks on arrival, in the game's degrees. */
  readonly spawnYaw: number;
  chunk(chunkX: number, chunkZ: number): ChunkBlocks;
}
