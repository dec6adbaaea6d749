import { FlatLandscape } from "./flat.ts";
import type { Landscape } from "./landscape.ts";
import type { Recipe } from "./recipe.ts";
import { VoidLandscape } from "./void.ts";
import { WildLandscape } from "./wild/index.ts";
import { styleOf } from "./wild/styles.ts";

export function landscapeOf(recipe: Recipe, seed: bigint): Landscape {
  if (recipe.land === "flat") return new FlatLandscape(recipe.layers);
  if (recipe.land === "void") return new VoidLandscape(recipe.islet);
  return new WildLandscape(recipe, styleOf(recipe.land), Number(BigInt.asIntN(32, seed ^ (seed >> 32n))));
}
