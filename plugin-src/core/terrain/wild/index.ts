import { CHUNK_WIDTH, ChunkBlocks } from "../chunk-blocks.ts";
import type { Landscape } from "../landscape.ts";
import type { Recipe } from "../recipe.ts";
import { PALETTE } from "./blocks.ts";
import { carveCaves } from "./caves.ts";
import { dropSnow, hangCreepers } from "./cover.ts";
import { layGround } from "./ground.ts";
import { scatterOres } from "./ores.ts";
import { Planter } from "./plants.ts";
import { CLEARING_HEIGHT, HIGHEST_GROUND, Relief } from "./relief.ts";
import { TALLEST } from "./sketch.ts";
import type { Style } from "./styles.ts";
import { Survey } from "./survey.ts";
import { plantWoods } from "./woods.ts";

/** The ground, the tallest tree, and snow on that. */
const CEILING = HIGHEST_GROUND + TALLEST + 3;

/** Version 1 of the land with hills, water and trees. Realms depend on every block of it, so it is never edited. */
export class WildLandscape implements Landscape {
  readonly palette: readonly string[] = PALETTE;
  readonly spawnY: number = CLEARING_HEIGHT + 1;
  readonly spawnYaw: number;
  private readonly relief: Relief;

  constructor(
    private readonly recipe: Recipe,
    private readonly style: Style,
    private readonly seed: number,
  ) {
    this.relief = new Relief(recipe, style, seed);
    // Towards the pond.
    this.spawnYaw = -this.relief.pondEast * (this.relief.pondSouth > 0 ? 45 : 135);
  }

  chunk(chunkX: number, chunkZ: number): ChunkBlocks {
    const { recipe, style } = this;
    const survey = new Survey(this.relief, style, this.seed, chunkX * CHUNK_WIDTH, chunkZ * CHUNK_WIDTH);
    const blocks = new ChunkBlocks(recipe.floor, CEILING);
    layGround(blocks, survey);
    scatterOres(blocks, survey, recipe.ores / 100);
    carveCaves(blocks, survey, recipe.caves / 100);
    plantWoods(blocks, survey, recipe.trees / 100);
    new Planter(blocks, survey, recipe.plants / 100).plantAll();
    if (style.climate === "tropical") hangCreepers(blocks, survey, recipe.plants / 100);
    if (style.climate === "snowy") dropSnow(blocks, survey);
    return blocks;
  }
}
