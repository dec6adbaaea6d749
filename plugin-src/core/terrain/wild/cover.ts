// What settles on the land once its trees stand.
import { AIR, CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { Dice } from "../noise.ts";
import * as Block from "./blocks.ts";
import { SEA } from "./relief.ts";
import { TALLEST } from "./sketch.ts";
import type { Survey } from "./survey.ts";

/** Vines from leaves and trunks, and cocoa on trunks. They cling only to blocks of this chunk, which are known. */
export function hangCreepers(blocks: ChunkBlocks, survey: Survey, amount: number): void {
  for (let x = 0; x < CHUNK_WIDTH; x++) {
    for (let z = 0; z < CHUNK_WIDTH; z++) {
      const dice = new Dice(survey.seed + 80, survey.west + x, survey.north + z);
      const side = dice.between(0, 3);
      const lowest = Math.max(survey.heightAt(survey.west + x, survey.north + z), SEA) + 2;
      for (let y = lowest + TALLEST; y >= lowest; y--) {
        if (blocks.get(x, y, z) !== AIR) continue;
        const hold = blocks.get(x + Block.SIDES[side].x, y, z + Block.SIDES[side].z);
        if (hold === Block.JUNGLE_LOG && y < lowest + 4 && dice.chance(0.15 * amount)) {
          blocks.set(x, y, z, Block.COCOA + side);
        } else if ((Block.isLeaves(hold) || Block.isLog(hold)) && dice.chance(0.2 * amount)) {
          const end = Math.max(lowest, y - dice.between(2, 8));
          for (let down = y; down >= end && blocks.get(x, down, z) === AIR; down--)
            blocks.set(x, down, z, Block.VINE + side);
        }
      }
    }
  }
}

/** On the treetops, and on the ground beneath them too. */
export function dropSnow(blocks: ChunkBlocks, survey: Survey): void {
  for (let x = 0; x < CHUNK_WIDTH; x++) {
    for (let z = 0; z < CHUNK_WIDTH; z++) {
      const ground = survey.heightAt(survey.west + x, survey.north + z);
      for (let y = blocks.topOf(x, z); y >= Math.max(ground, SEA); y--) {
        const below = blocks.get(x, y, z);
        const bearsSnow = below !== AIR && below !== Block.ICE && !Block.isPlant(below);
        if (!bearsSnow || blocks.get(x, y + 1, z) !== AIR) continue;
        blocks.set(x, y + 1, z, Block.SNOW);
        if (below === Block.GRASS_BLOCK) blocks.set(x, y, z, Block.SNOWY_GRASS_BLOCK);
      }
    }
  }
}
