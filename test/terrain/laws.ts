// What the game demands of a block's surroundings. One that breaks a law decays, pops off, falls or flows.
import type { LandView } from "../../pictures/land-view.ts";

const SIDES = { east: [1, 0], west: [-1, 0], south: [0, 1], north: [0, -1] };
const DIRT = /^(grass_block|dirt|coarse_dirt|podzol)$/;
const SAND = /^(red_)?sand$/;
const FULL =
  /^(bedrock|stone|deepslate|granite|diorite|andesite|mossy_cobblestone|(coarse_)?dirt|podzol|(grass|snow)_block|(red_)?sand|sandstone|gravel|clay|\w*terracotta|\w+_(ore|log|leaves)|ice|pumpkin|melon)$/;
const ON_DIRT =
  /^(short_grass|fern|dandelion|poppy|cornflower|oxeye_daisy|azure_bluet|allium|pink_tulip|blue_orchid|lily_of_the_valley|sweet_berry_bush)$/;

/** Whether the block at a place may stay. It throws for a block that it has no law for. */
export function isLawful(land: LandView, x: number, y: number, z: number): boolean {
  const name = land.nameAt(x, y, z);
  if (/^(air|stone|deepslate|dirt)$/.test(name)) return true;
  const block = land.blockAt(x, y, z);
  const below = land.nameAt(x, y - 1, z);
  const beside = (dy = 0) => Object.values(SIDES).map(([dx, dz]) => land.blockAt(x + dx, y + dy, z + dz));
  const towards = (side: string) => land.nameAt(x + SIDES[side][0], y, z + SIDES[side][1]);

  if (name.endsWith("_leaves")) {
    const nearest = Math.min(...[...beside(), land.blockAt(x, y - 1, z), land.blockAt(x, y + 1, z)].map(distanceOf));
    return distanceOf(block) <= 6 && nearest < distanceOf(block);
  }
  if (name === "water" || name === "lava" || name === "seagrass") {
    const holds = (other: string) =>
      FULL.test(other.split("[")[0]) || (name === "lava" ? other === "lava" : /^(water|seagrass)$/.test(other));
    return [...beside(), below].every(holds) && (name !== "seagrass" || FULL.test(below));
  }
  if (SAND.test(name) || name === "gravel") return FULL.test(below);
  if (name === "grass_block") return block.includes("snowy=true") === (land.nameAt(x, y + 1, z) === "snow");
  if (FULL.test(name)) return true;
  if (ON_DIRT.test(name)) return DIRT.test(below);
  if (block.includes("half=lower")) return DIRT.test(below) && land.blockAt(x, y + 1, z) === `${name}[half=upper]`;
  if (block.includes("half=upper")) return land.blockAt(x, y - 1, z) === `${name}[half=lower]`;
  if (name.endsWith("_mushroom")) return below === "podzol";
  switch (name) {
    case "snow":
      return FULL.test(below) && below !== "ice";
    case "dead_bush":
      return SAND.test(below);
    case "lily_pad":
      return below === "water";
    case "bamboo":
      return below === name || DIRT.test(below);
    case "cactus":
      return (
        (below === name || SAND.test(below)) &&
        beside().every((other) => /^(air|dead_bush|sugar_cane)$/.test(other) || ON_DIRT.test(other))
      );
    case "sugar_cane":
      return below === name || ((DIRT.test(below) || SAND.test(below)) && beside(-1).includes("water"));
    case "cocoa":
      return towards(/facing=(\w+)/.exec(block)![1]) === "jungle_log";
    case "vine":
      return FULL.test(towards(/(\w+)=true/.exec(block)![1])) || land.blockAt(x, y + 1, z) === block;
    default:
      throw new Error(`There is no law for ${block}`);
  }
}

function distanceOf(block: string): number {
  return block.includes("_log") ? 0 : Number(/distance=(\d)/.exec(block)?.[1] ?? Infinity);
}
