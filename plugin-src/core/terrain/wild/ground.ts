import { CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { hash } from "../noise.ts";
import * as Block from "./blocks.ts";
import { SEA } from "./relief.ts";
import { MESA, type Survey } from "./survey.ts";

const { TERRACOTTA, ORANGE_TERRACOTTA, WHITE_TERRACOTTA, RED_TERRACOTTA } = Block;
const STRATA = [
  TERRACOTTA,
  ORANGE_TERRACOTTA,
  ORANGE_TERRACOTTA,
  WHITE_TERRACOTTA,
  TERRACOTTA,
  TERRACOTTA,
  RED_TERRACOTTA,
];

/** Rock, soil and water. */
export function layGround(blocks: ChunkBlocks, survey: Survey): void {
  const { floor } = blocks;
  const { climate } = survey.style;
  for (let x = 0; x < CHUNK_WIDTH; x++) {
    for (let z = 0; z < CHUNK_WIDTH; z++) {
      const height = survey.heightAt(survey.west + x, survey.north + z);
      const soil = survey.soilAt(survey.west + x, survey.north + z);
      const luck = hash(survey.seed + 30, survey.west + x, survey.north + z);
      const stoneFrom = floor < 0 ? luck & 3 : floor;
      blocks.fill(x, z, floor, stoneFrom - 1, Block.DEEPSLATE);
      blocks.fill(x, z, stoneFrom, height, Block.STONE);
      blocks.fill(x, z, floor, floor + ((luck >> 2) & 1) + ((luck >> 3) & 1), Block.BEDROCK);

      if (climate === "dry" && height >= MESA) {
        for (let y = SEA + 2; y <= height; y++) blocks.set(x, y, z, STRATA[y % STRATA.length]);
        if (soil === Block.RED_SAND) blocks.set(x, height, z, soil);
      } else {
        const depth = 2 + ((luck >> 4) & 1);
        if (soil === Block.SAND || soil === Block.SANDSTONE)
          blocks.fill(x, z, height - depth - 3, height, Block.SANDSTONE);
        blocks.fill(x, z, height - depth, height - 1, Block.isFertile(soil) ? Block.DIRT : soil);
        blocks.set(x, height, z, soil);
      }
      blocks.fill(x, z, height + 1, SEA, Block.WATER);
      if (climate === "snowy" && height < SEA) blocks.set(x, SEA, z, Block.ICE);
    }
  }
}
