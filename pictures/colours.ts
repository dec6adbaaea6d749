// prettier-ignore
const BLOCKS: Readonly<Record<string, number | undefined>> = {
  bedrock: 0x404040, stone: 0x858585, deepslate: 0x505054, granite: 0x9a6b58, diorite: 0xbdbdbd, andesite: 0x939695,
  mossy_cobblestone: 0x6e7d5e, dirt: 0x866043, coarse_dirt: 0x77553b, podzol: 0x6a4a20, sand: 0xe2d6a6,
  red_sand: 0xc26a25, sandstone: 0xd6c694, gravel: 0x8a8482, clay: 0xa0a6b3, terracotta: 0x985e43,
  orange_terracotta: 0xa85726, white_terracotta: 0xd2b2a1, red_terracotta: 0x8f3d2f, snow: 0xf6fafc,
  snow_block: 0xf6fafc, ice: 0x9cc0f8, water: 0x3f76e4, lava: 0xe8701a, coal_ore: 0x383838, iron_ore: 0xc9a488,
  copper_ore: 0xc07850, oak_log: 0x6d5532, birch_log: 0xdcdad2, spruce_log: 0x453018, jungle_log: 0x6a5226,
  birch_leaves: 0x76a04e, spruce_leaves: 0x37603f, dead_bush: 0x8a6230, dandelion: 0xf8dc30, poppy: 0xe02c28,
  cornflower: 0x5070e8, oxeye_daisy: 0xf4f4e8, azure_bluet: 0xdce8f0, allium: 0xb878ec, pink_tulip: 0xf0b4e0,
  blue_orchid: 0x30b4f4, lily_of_the_valley: 0xf4f4f4, brown_mushroom: 0xb08860, red_mushroom: 0xd83430,
  sweet_berry_bush: 0x9c2838, pumpkin: 0xdc8418, melon: 0x8cb428, cactus: 0x4c8428, sugar_cane: 0x9cd070,
  lily_pad: 0x208030, seagrass: 0x307820, bamboo: 0x84ac28, cocoa: 0xb06c2c, sunflower: 0xf8c820, lilac: 0xcc9cd4,
  rose_bush: 0xc81c2c, peony: 0xe8b8f0,
};
const GRASS: Readonly<Record<string, number | undefined>> = {
  forest: 0x6fb04e,
  jungle: 0x52b434,
  taiga: 0x6f9c68,
  grove: 0x7ca68e,
  desert: 0x9aa848,
};
const SMALL =
  /^(short_grass|fern|dead_bush|dandelion|poppy|cornflower|oxeye_daisy|azure_bluet|allium|pink_tulip|blue_orchid|lily_of_the_valley|\w+_mushroom|sweet_berry_bush|cocoa)$/;
const THIN = /^(tall_grass|large_fern|sunflower|lilac|rose_bush|peony|sugar_cane|bamboo|vine|seagrass)$/;

export function colourOf(block: string, biome: string): number {
  const grass = GRASS[biome] ?? 0x84b454;
  if (block === "grass_block") return grass;
  if (/grass$|fern$/.test(block) && block !== "seagrass") return shaded(grass, 0.88);
  if (block === "oak_leaves") return shaded(grass, 0.72);
  if (block === "jungle_leaves" || block === "vine") return shaded(grass, block === "vine" ? 0.56 : 0.8);
  return BLOCKS[block] ?? BLOCKS.stone!;
}

export function formOf(block: string): "none" | "sheet" | "small" | "thin" | "cube" {
  if (block === "air") return "none";
  if (block === "snow" || block === "lily_pad") return "sheet";
  return SMALL.test(block) ? "small" : THIN.test(block) ? "thin" : "cube";
}

export function shaded(colour: number, light: number): number {
  const channel = (shift: number): number => Math.min(255, Math.round(((colour >> shift) & 255) * light)) << shift;
  return channel(16) | channel(8) | channel(0);
}
