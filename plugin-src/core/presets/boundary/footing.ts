import type { RealmBlocks } from "../ports.ts";

/** What gives way when a player places a block, too. */
const WEEDS = /^(air|(short_|tall_)?grass|(large_)?fern|dead_bush|snow|vine)$/;
const TALL_WEEDS = /^(tall_grass|large_fern)$/;
/** A block on top of one of these would keep it from working. */
const NEEDS_ROOM = /chest$|shulker_box$|_bed$|rail$|^farmland$|^note_block$|^beacon$|^daylight_detector$/;
/** Plants and torches stand on the highest block without counting as one. */
const TALLEST_PLANT = 4;
const TALLEST_TREE = 48;

export function givesWay(block: string): boolean {
  return WEEDS.test(block);
}

export function isTallWeed(block: string): boolean {
  return TALL_WEEDS.test(block);
}

/** The free heights for the boundary in one column: on the ground or the water, under any leaves, or over the void. */
export function heightsFor(blocks: RealmBlocks, realmId: string, x: number, z: number, height: number): number[] {
  const highest = blocks.highestAt(realmId, x, z);
  const isLoose = (block: string): boolean => givesWay(block) || block.endsWith("_leaves");
  let ground = highest + TALLEST_PLANT;
  while (ground > highest - TALLEST_TREE && isLoose(blocks.at(realmId, x, ground, z))) ground--;
  const isVoid = ground === highest - TALLEST_TREE;
  if (!isVoid && NEEDS_ROOM.test(blocks.at(realmId, x, ground, z))) return [];
  const bottom = isVoid ? blocks.spawnHeight(realmId) - 1 : ground + 1;
  return Array.from({ length: height }, (_, up) => bottom + up).filter((y) => givesWay(blocks.at(realmId, x, y, z)));
}
