import { CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { Dice } from "../noise.ts";
import * as Block from "./blocks.ts";
import type { Survey } from "./survey.ts";

interface Deposit {
  readonly block: number;
  /** For each chunk and each 64 blocks of height. */
  readonly veins: number;
  readonly size: number;
  /** Where it lies, from 0 at the bedrock to 1 at height 64. */
  readonly from: number;
  readonly to: number;
}

const ROCKS: readonly number[] = [Block.GRANITE, Block.DIORITE, Block.ANDESITE];
const DEPOSITS: readonly Deposit[] = [
  { block: Block.COAL, veins: 16, size: 13, from: 0.4, to: 1.6 },
  { block: Block.IRON, veins: 13, size: 8, from: 0.05, to: 1.1 },
  { block: Block.COPPER, veins: 5, size: 10, from: 0.5, to: 1.1 },
  { block: Block.GOLD, veins: 2, size: 7, from: 0.05, to: 0.5 },
  { block: Block.LAPIS, veins: 1.2, size: 6, from: 0.1, to: 0.5 },
  { block: Block.REDSTONE, veins: 3.5, size: 7, from: 0.04, to: 0.25 },
  { block: Block.DIAMOND, veins: 1.2, size: 5, from: 0.04, to: 0.25 },
  { block: Block.EMERALD, veins: 0.5, size: 1, from: 0.3, to: 1 },
];

export function scatterOres(blocks: ChunkBlocks, survey: Survey, richness: number): void {
  const dice = new Dice(survey.seed + 40, survey.west, survey.north);
  const depth = 64 - blocks.floor;
  for (const rock of ROCKS) {
    for (let count = 0; count < 2; count++) embedRock(blocks, dice, rock);
  }
  for (const { block, veins, size, from, to } of DEPOSITS) {
    const count = Math.floor((veins * richness * depth) / 64 + dice.next());
    for (let vein = 0; vein < count; vein++) {
      const y = blocks.floor + Math.floor((from + (to - from) * dice.next()) * depth);
      growVein(blocks, dice, block, y, size);
    }
  }
}

function embedRock(blocks: ChunkBlocks, dice: Dice, rock: number): void {
  const centreX = dice.between(3, CHUNK_WIDTH - 4);
  const centreY = dice.between(8, 70);
  const centreZ = dice.between(3, CHUNK_WIDTH - 4);
  for (let dx = -3; dx <= 3; dx++) {
    for (let dz = -3; dz <= 3; dz++) {
      for (let dy = -2; dy <= 2; dy++) {
        if (
          dx * dx + dy * dy * 2 + dz * dz > 10 ||
          blocks.get(centreX + dx, centreY + dy, centreZ + dz) !== Block.STONE
        )
          continue;
        blocks.set(centreX + dx, centreY + dy, centreZ + dz, rock);
      }
    }
  }
}

/** A random walk. What strays out of the chunk or the rock is lost. */
function growVein(blocks: ChunkBlocks, dice: Dice, ore: number, startY: number, size: number): void {
  let x = dice.between(0, CHUNK_WIDTH - 1);
  let y = startY;
  let z = dice.between(0, CHUNK_WIDTH - 1);
  for (let step = 0; step < size; step++) {
    const rock = blocks.get(x, y, z);
    if (rock === Block.STONE) blocks.set(x, y, z, ore);
    else if (rock === Block.DEEPSLATE) blocks.set(x, y, z, ore + 1);
    const way = dice.chance(0.5) ? 1 : -1;
    if (step % 3 === 0) x += way;
    else if (step % 3 === 1) z += way;
    else y += way;
  }
}
