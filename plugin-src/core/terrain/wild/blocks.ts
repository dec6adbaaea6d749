// The blocks of wild land, each as its place in the palette. The questions at the end rely on the order of the groups.

const names: string[] = ["air"];

/** Gives the place of the first. */
function define(...blocks: string[]): number {
  names.push(...blocks);
  return names.length - blocks.length;
}

/** The upper half follows the lower. */
function tall(plant: string): number {
  return define(`${plant}[half=lower]`, `${plant}[half=upper]`);
}

/** Upright, then lying along x, then along z. */
function log(wood: string): number {
  return define(...["y", "x", "z"].map((axis) => `${wood}_log[axis=${axis}]`));
}

/** One for each distance from a log, from 1 to `LEAF_REACH`. They decay once their tree is felled, as the game's do. */
function leaves(wood: string): number {
  return define(...[1, 2, 3, 4, 5, 6].map((distance) => `${wood}_leaves[distance=${distance},persistent=false]`));
}

/** In the order of `SIDES`. */
function sided(block: (side: string) => string): number {
  return define(...["east", "west", "south", "north"].map(block));
}

export const LEAF_REACH = 6;
export const SIDES: readonly { readonly x: number; readonly z: number }[] = [
  { x: 1, z: 0 },
  { x: -1, z: 0 },
  { x: 0, z: 1 },
  { x: 0, z: -1 },
];

export const BEDROCK = define("bedrock");
export const STONE = define("stone");
export const DEEPSLATE = define("deepslate");
export const GRANITE = define("granite");
export const DIORITE = define("diorite");
export const ANDESITE = define("andesite");
export const MOSSY_COBBLESTONE = define("mossy_cobblestone");
export const DIRT = define("dirt");
export const COARSE_DIRT = define("coarse_dirt");
export const PODZOL = define("podzol");
export const GRASS_BLOCK = define("grass_block");
export const SNOWY_GRASS_BLOCK = define("grass_block[snowy=true]");
export const SAND = define("sand");
export const RED_SAND = define("red_sand");
export const SANDSTONE = define("sandstone");
export const GRAVEL = define("gravel");
export const CLAY = define("clay");
export const TERRACOTTA = define("terracotta");
export const ORANGE_TERRACOTTA = define("orange_terracotta");
export const WHITE_TERRACOTTA = define("white_terracotta");
export const RED_TERRACOTTA = define("red_terracotta");
export const SNOW_BLOCK = define("snow_block");
export const SNOW = define("snow");
export const ICE = define("ice");
export const WATER = define("water");
export const LAVA = define("lava");

/** Each is followed by its form in deepslate. */
export const COAL = define("coal_ore", "deepslate_coal_ore");
export const IRON = define("iron_ore", "deepslate_iron_ore");
export const COPPER = define("copper_ore", "deepslate_copper_ore");
export const GOLD = define("gold_ore", "deepslate_gold_ore");
export const REDSTONE = define("redstone_ore", "deepslate_redstone_ore");
export const LAPIS = define("lapis_ore", "deepslate_lapis_ore");
export const DIAMOND = define("diamond_ore", "deepslate_diamond_ore");
export const EMERALD = define("emerald_ore", "deepslate_emerald_ore");

export const OAK_LOG = log("oak");
export const BIRCH_LOG = log("birch");
export const SPRUCE_LOG = log("spruce");
export const JUNGLE_LOG = log("jungle");
export const OAK_LEAVES = leaves("oak");
export const BIRCH_LEAVES = leaves("birch");
export const SPRUCE_LEAVES = leaves("spruce");
export const JUNGLE_LEAVES = leaves("jungle");

export const GRASS = define("short_grass");
export const FERN = define("fern");
export const DEAD_BUSH = define("dead_bush");
export const DANDELION = define("dandelion");
export const POPPY = define("poppy");
export const CORNFLOWER = define("cornflower");
export const DAISY = define("oxeye_daisy");
export const BLUET = define("azure_bluet");
export const ALLIUM = define("allium");
export const TULIP = define("pink_tulip");
export const ORCHID = define("blue_orchid");
export const LILY_OF_THE_VALLEY = define("lily_of_the_valley");
export const BROWN_MUSHROOM = define("brown_mushroom");
export const RED_MUSHROOM = define("red_mushroom");
export const BERRY_BUSH = define("sweet_berry_bush[age=3]");
export const PUMPKIN = define("pumpkin");
export const MELON = define("melon");
export const CACTUS = define("cactus");
export const SUGAR_CANE = define("sugar_cane");
export const LILY_PAD = define("lily_pad");
export const SEAGRASS = define("seagrass");
/** Bare, then with small leaves, then with large ones. */
export const BAMBOO = define(...["none", "small", "large"].map((size) => `bamboo[age=1,leaves=${size},stage=1]`));
export const VINE = sided((side) => `vine[${side}=true]`);
export const COCOA = sided((side) => `cocoa[age=2,facing=${side}]`);

export const TALL_GRASS = tall("tall_grass");
export const LARGE_FERN = tall("large_fern");
export const SUNFLOWER = tall("sunflower");
export const LILAC = tall("lilac");
export const ROSE_BUSH = tall("rose_bush");
export const PEONY = tall("peony");

export const PALETTE: readonly string[] = [...names];

export function isLog(block: number): boolean {
  return block >= OAK_LOG && block < OAK_LEAVES;
}

export function isLeaves(block: number): boolean {
  return block >= OAK_LEAVES && block < JUNGLE_LEAVES + LEAF_REACH;
}

export function isTall(plant: number): boolean {
  return plant >= TALL_GRASS;
}

export function isFertile(block: number): boolean {
  return block >= DIRT && block <= SNOWY_GRASS_BLOCK;
}

export function isPlant(block: number): boolean {
  return block >= GRASS;
}
