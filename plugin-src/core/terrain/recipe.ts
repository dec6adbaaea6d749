import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";

export type WildLand = "forest" | "desert" | "jungle" | "taiga" | "grove" | "plains";
export type Land = WildLand | "flat" | "void";
export const LANDS: readonly Land[] = ["forest", "desert", "jungle", "taiga", "grove", "plains", "flat", "void"];

export interface Layer {
  readonly block: string;
  readonly thickness: number;
}

/** With a seed, all that shapes a realm's land. Amounts are percentages of what is usual for the land. */
export interface Recipe {
  readonly land: Land;
  readonly biome: string;
  /** The height of the bedrock under wild land. */
  readonly floor: number;
  readonly hills: number;
  readonly water: number;
  readonly trees: number;
  readonly plants: number;
  readonly ores: number;
  readonly caves: number;
  /** Of flat land, from height 0 upwards. */
  readonly layers: readonly Layer[];
  /** The radius of the ground that void has under its spawn. */
  readonly islet: number;
}

/** Realms go on growing from the version that they recorded. A change to any block needs a new one, beside the old. */
const VERSION = 1;
const USUAL_LAYERS: readonly Layer[] = [
  { block: "bedrock", thickness: 1 },
  { block: "stone", thickness: 59 },
  { block: "dirt", thickness: 3 },
  { block: "grass_block", thickness: 1 },
];

/** What a stored text means by the keys that it leaves out, so none of this may change. */
export function usualRecipe(land: Land): Recipe {
  const biome = land === "flat" || land === "void" ? "plains" : land;
  const layers = USUAL_LAYERS;
  return {
    land,
    biome,
    floor: 0,
    hills: 100,
    water: 100,
    trees: 100,
    plants: 100,
    ores: 100,
    caves: 100,
    layers,
    islet: 0,
  };
}

/** The text that a realm's record keeps, such as `void v=1 biome=plains islet=4`. */
export function writeRecipe(recipe: Recipe): string {
  const start = `${recipe.land} v=${VERSION} biome=${recipe.biome}`;
  if (recipe.land === "void") return `${start} islet=${recipe.islet}`;
  if (recipe.land === "flat") {
    return `${start} layers=${recipe.layers.map(({ block, thickness }) => `${thickness}*${block}`).join(",")}`;
  }
  const { floor, hills, water, trees, plants, ores, caves } = recipe;
  return `${start} floor=${floor} hills=${hills} water=${water} trees=${trees} plants=${plants} ores=${ores} caves=${caves}`;
}

/** A text that this release does not wholly understand is a `Problem`, since a guess would grow the wrong land. */
export function readRecipe(terrain: string): Recipe {
  const refuse = (): never => {
    throw new Problem(message("preset.unknown-terrain", { terrain }));
  };
  const [name, ...pairs] = terrain.split(" ");
  const usual = usualRecipe(LANDS.find((land) => land === name) ?? refuse());
  const unread = new Map<string, string>();
  for (const pair of pairs) {
    const match = /^([a-z]+)=(.+)$/.exec(pair) ?? refuse();
    unread.set(match[1], match[2]);
  }
  const take = (key: string): string | undefined => {
    const text = unread.get(key);
    unread.delete(key);
    return text;
  };
  const whole = (key: string, fallback: number): number => {
    const text = take(key);
    return text === undefined ? fallback : /^-?\d{1,3}$/.test(text) ? Number(text) : refuse();
  };
  const layerOf = (text: string): Layer => {
    const match = /^(\d{1,3})\*(\w+)$/.exec(text) ?? refuse();
    return { block: match[2], thickness: Number(match[1]) };
  };
  const recipe: Recipe = {
    land: usual.land,
    biome: take("biome") ?? usual.biome,
    floor: whole("floor", usual.floor),
    hills: whole("hills", usual.hills),
    water: whole("water", usual.water),
    trees: whole("trees", usual.trees),
    plants: whole("plants", usual.plants),
    ores: whole("ores", usual.ores),
    caves: whole("caves", usual.caves),
    layers: take("layers")?.split(",").map(layerOf) ?? usual.layers,
    islet: whole("islet", usual.islet),
  };
  return whole("v", 1) === VERSION && unread.size === 0 ? recipe : refuse();
}
