import type { Dice } from "../noise.ts";
import type { WildLand } from "../recipe.ts";
import * as Block from "./blocks.ts";
import * as Shape from "./shapes.ts";
import type { Sketch } from "./sketch.ts";

export type Feature = (sketch: Sketch, dice: Dice) => void;

/** What sets one wild land apart. Heights are in blocks, and shares are from 0 to 1. */
export interface Style {
  readonly climate: "mild" | "dry" | "tropical" | "boreal" | "snowy";
  /** The height of the hills far out, of the one beside the spawn, and of the swells between them. */
  readonly hills: number;
  readonly homeHill: number;
  readonly swells: number;
  /** How much of the land is lakes and rivers, where 1 is a forest's share. */
  readonly wetness: number;
  /** The share of sites that have a feature, in the open and in the woods. */
  readonly sparse: number;
  readonly dense: number;
  /** Trees and rocks, plants, and the flowers that grow in drifts. Each entry is as likely as any other. */
  readonly features: readonly Feature[];
  readonly plants: readonly number[];
  readonly flowers: readonly number[];
  /** The share of fertile ground that has a plant. */
  readonly growth: number;
}

const { oak, greatOak, birch, spruce, pine, giantSpruce, jungleTree, giantJungleTree, bush, palm } = Shape;
const { boulder, fallenOak, fallenSpruce } = Shape;
const { GRASS, TALL_GRASS, FERN, LARGE_FERN } = Block;

const FOREST: Style = {
  climate: "mild",
  hills: 26,
  homeHill: 11,
  swells: 4,
  wetness: 1,
  sparse: 0.12,
  dense: 0.8,
  features: [oak, oak, oak, oak, oak, oak, oak, greatOak, greatOak, birch, birch, birch, birch, fallenOak],
  plants: [GRASS, GRASS, GRASS, GRASS, GRASS, GRASS, FERN, TALL_GRASS],
  flowers: [
    Block.POPPY,
    Block.DANDELION,
    Block.LILY_OF_THE_VALLEY,
    Block.ALLIUM,
    Block.LILAC,
    Block.ROSE_BUSH,
    Block.PEONY,
  ],
  growth: 0.22,
};

const PLAINS: Style = {
  climate: "mild",
  hills: 9,
  homeHill: 7,
  swells: 2.5,
  wetness: 0.8,
  sparse: 0.008,
  dense: 0.06,
  features: [oak, oak, oak, oak, greatOak, greatOak, birch],
  plants: [GRASS, GRASS, GRASS, GRASS, GRASS, TALL_GRASS],
  flowers: [Block.POPPY, Block.DANDELION, Block.CORNFLOWER, Block.DAISY, Block.BLUET, Block.TULIP, Block.SUNFLOWER],
  growth: 0.3,
};

const DESERT: Style = {
  climate: "dry",
  hills: 26,
  homeHill: 16,
  swells: 5,
  wetness: 0.25,
  sparse: 0.5,
  dense: 0.7,
  features: [palm],
  plants: [GRASS, GRASS, GRASS, FERN],
  flowers: [Block.ORCHID, Block.DANDELION],
  growth: 0.3,
};

const JUNGLE: Style = {
  climate: "tropical",
  hills: 36,
  homeHill: 13,
  swells: 5,
  wetness: 1.2,
  sparse: 0.45,
  dense: 0.9,
  features: [jungleTree, jungleTree, jungleTree, jungleTree, giantJungleTree, bush, bush, bush, greatOak],
  plants: [GRASS, GRASS, GRASS, FERN, FERN, LARGE_FERN, TALL_GRASS],
  flowers: [Block.ORCHID, Block.POPPY, Block.MELON],
  growth: 0.4,
};

const TAIGA: Style = {
  climate: "boreal",
  hills: 34,
  homeHill: 13,
  swells: 4.5,
  wetness: 1.1,
  sparse: 0.15,
  dense: 0.75,
  features: [spruce, spruce, spruce, spruce, spruce, spruce, spruce, pine, pine, giantSpruce, boulder, fallenSpruce],
  plants: [FERN, FERN, FERN, GRASS, GRASS, LARGE_FERN],
  flowers: [Block.BERRY_BUSH, Block.LILY_OF_THE_VALLEY, Block.BERRY_BUSH, Block.DANDELION],
  growth: 0.22,
};

const GROVE: Style = {
  climate: "snowy",
  hills: 62,
  homeHill: 20,
  swells: 5,
  wetness: 0.6,
  sparse: 0.08,
  dense: 0.6,
  features: [spruce, spruce, spruce, spruce, spruce, spruce, pine, pine, boulder],
  plants: [FERN],
  flowers: [Block.BERRY_BUSH],
  growth: 0.025,
};

export function styleOf(land: WildLand): Style {
  return { forest: FOREST, plains: PLAINS, desert: DESERT, jungle: JUNGLE, taiga: TAIGA, grove: GROVE }[land];
}
