// A recipe names blocks and biomes as its author's Minecraft did. These stand in on a server that lacks a name.

const BLOCKS = new Map<string, string>([
  ["short_grass", "grass"],
  ["grass", "short_grass"],
  ["dirt_path", "grass_path"],
  ["grass_path", "dirt_path"],
]);

/** The names in a row are one biome, or close kin. */
const BIOMES: readonly (readonly string[])[] = [
  ["snowy_taiga", "grove", "snowy_taiga_hills", "snowy_taiga_mountains"],
  ["snowy_plains", "snowy_tundra", "snowy_slopes", "snowy_mountains", "frozen_peaks", "jagged_peaks"],
  ["windswept_hills", "mountains", "stony_peaks", "mountain_edge"],
  ["windswept_forest", "wooded_mountains"],
  ["windswept_gravelly_hills", "gravelly_mountains", "modified_gravelly_mountains"],
  ["windswept_savanna", "shattered_savanna", "shattered_savanna_plateau"],
  ["old_growth_pine_taiga", "giant_tree_taiga", "giant_tree_taiga_hills"],
  ["old_growth_spruce_taiga", "giant_spruce_taiga", "giant_spruce_taiga_hills"],
  ["old_growth_birch_forest", "tall_birch_forest", "tall_birch_hills"],
  ["sparse_jungle", "jungle_edge", "modified_jungle_edge"],
  ["wooded_badlands", "wooded_badlands_plateau", "modified_wooded_badlands_plateau"],
  ["badlands", "badlands_plateau", "modified_badlands_plateau"],
  ["stony_shore", "stone_shore"],
  ["flower_forest", "cherry_grove"],
  ["dark_forest", "pale_garden", "dark_forest_hills"],
  ["swamp", "mangrove_swamp", "swamp_hills"],
  ["plains", "meadow"],
  ["forest", "wooded_hills"],
  ["birch_forest", "birch_forest_hills"],
  ["desert", "desert_hills", "desert_lakes"],
  ["taiga", "taiga_hills", "taiga_mountains"],
  ["jungle", "jungle_hills", "modified_jungle"],
  ["bamboo_jungle", "bamboo_jungle_hills"],
  ["mushroom_fields", "mushroom_field_shore"],
];

/** The name and its other spelling, if it has one. */
export function blockNames(block: string): string[] {
  const renamed = BLOCKS.get(block);
  return renamed === undefined ? [block] : [block, renamed];
}

/** The name and its kin, best first. */
export function biomeNames(biome: string): string[] {
  return [biome, ...(BIOMES.find((row) => row.includes(biome)) ?? []).filter((name) => name !== biome)];
}
