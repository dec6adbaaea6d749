import { CHUNK_WIDTH, ChunkBlocks } from "./chunk-blocks.ts";
import { CENTRE, type Landscape } from "./landscape.ts";
import { hash } from "./noise.ts";

const SURFACE = 63;
const GRASS = 1;
const DIRT = 2;
const STONE = 3;

/** Nothing, but for a round islet under the spawn that tapers downwards. A radius of 0 leaves that out too. */
export class VoidLandscape implements Landscape {
  readonly palette: readonly string[] = ["air", "grass_block", "dirt", "stone"];
  readonly spawnY: number = SURFACE + 1;
  readonly spawnYaw: number = 0;

  constructor(private readonly radius: number) {}

  chunk(chunkX: number, chunkZ: number): ChunkBlocks {
    const blocks = new ChunkBlocks(0, this.spawnY);
    if (this.radius === 0) return blocks;
    for (let x = 0; x < CHUNK_WIDTH; x++) {
      for (let z = 0; z < CHUNK_WIDTH; z++) {
        const east = chunkX * CHUNK_WIDTH + x - CENTRE;
        const south = chunkZ * CHUNK_WIDTH + z - CENTRE;
        const fromRim = this.radius + 0.5 - Math.sqrt(east * east + south * south);
        if (fromRim <= 0) continue;
        const bottom = SURFACE - 1 - Math.floor(fromRim * 1.4) - (hash(0, east, south) & 1);
        blocks.fill(x, z, bottom, SURFACE - 3, STONE);
        blocks.fill(x, z, Math.max(bottom, SURFACE - 2), SURFACE - 1, DIRT);
        blocks.set(x, SURFACE, z, GRASS);
      }
    }
    return blocks;
  }
}
