import type { ChunkBlocks } from "../plugin-src/core/terrain/chunk-blocks.ts";
import { landscapeOf } from "../plugin-src/core/terrain/index.ts";
import type { Landscape } from "../plugin-src/core/terrain/landscape.ts";
import { readRecipe } from "../plugin-src/core/terrain/recipe.ts";

/** A landscape in the world's coordinates. It keeps every chunk that it has made. */
export class LandView {
  readonly landscape: Landscape;
  private readonly names: readonly string[];
  private readonly chunks = new Map<number, ChunkBlocks>();

  constructor(terrain: string, seed: bigint) {
    this.landscape = landscapeOf(readRecipe(terrain), seed);
    this.names = this.landscape.palette.map((block) => block.split("[")[0]);
  }

  /** With its properties, such as `oak_log[axis=x]`. */
  blockAt(x: number, y: number, z: number): string {
    return this.landscape.palette[this.chunkAt(x, z).get(x & 15, y, z & 15)];
  }

  nameAt(x: number, y: number, z: number): string {
    return this.names[this.chunkAt(x, z).get(x & 15, y, z & 15)];
  }

  topOf(x: number, z: number): number {
    return this.chunkAt(x, z).topOf(x & 15, z & 15);
  }

  private chunkAt(x: number, z: number): ChunkBlocks {
    const key = (x >> 4) * 2 ** 22 + (z >> 4);
    let chunk = this.chunks.get(key);
    if (chunk === undefined) this.chunks.set(key, (chunk = this.landscape.chunk(x >> 4, z >> 4)));
    return chunk;
  }
}
