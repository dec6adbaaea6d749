import { AIR, CHUNK_WIDTH, ChunkBlocks } from "./chunk-blocks.ts";
import type { Landscape } from "./landscape.ts";
import type { Layer } from "./recipe.ts";

export class FlatLandscape implements Landscape {
  readonly palette: readonly string[];
  readonly spawnY: number;
  readonly spawnYaw: number = 0;

  constructor(private readonly layers: readonly Layer[]) {
    this.palette = ["air", ...layers.map(({ block }) => block)];
    this.spawnY = layers.reduce((height, { thickness }) => height + thickness, 0);
  }

  chunk(): ChunkBlocks {
    const blocks = new ChunkBlocks(0, this.spawnY);
    let bottom = 0;
    for (let index = 0; index < this.layers.length; index++) {
      const { block, thickness } = this.layers[index];
      for (let x = 0; x < CHUNK_WIDTH; x++) {
        for (let z = 0; z < CHUNK_WIDTH; z++) {
          blocks.fill(x, z, bottom, bottom + thickness - 1, block === "air" ? AIR : index + 1);
        }
      }
      bottom += thickness;
    }
    return blocks;
  }
}
