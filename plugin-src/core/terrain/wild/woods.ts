import { CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { Dice, mix, noise, ramp } from "../noise.ts";
import { isFertile } from "./blocks.ts";
import { distanceFromCentre } from "./relief.ts";
import { REACH, Sketch } from "./sketch.ts";
import type { Survey } from "./survey.ts";

/** The land is cut into squares this wide, and each has one site for a feature. */
const SPACING = 5;
/** No feature stands this near to the spawn, so none reaches over it. */
const CLEARING_RADIUS = 11;

/** Every tree and rock that reaches into the chunk, wherever its foot is. */
export function plantWoods(blocks: ChunkBlocks, survey: Survey, amount: number): void {
  const { west, north, style } = survey;
  const first = (edge: number): number => Math.floor((edge - REACH) / SPACING);
  const last = (edge: number): number => Math.floor((edge + CHUNK_WIDTH - 1 + REACH) / SPACING);
  const reaches = (offset: number): boolean => offset >= -REACH && offset < CHUNK_WIDTH + REACH;
  for (let squareX = first(west); squareX <= last(west); squareX++) {
    for (let squareZ = first(north); squareZ <= last(north); squareZ++) {
      const dice = new Dice(survey.seed + 60, squareX, squareZ);
      const x = squareX * SPACING + dice.between(0, SPACING - 2);
      const z = squareZ * SPACING + dice.between(0, SPACING - 2);
      if (!reaches(x - west) || !reaches(z - north)) continue;
      if (!dice.chance(densityAt(survey, x, z) * amount) || !isFertile(survey.soilAt(x, z))) continue;
      const sketch = new Sketch(survey, x, z);
      style.features[dice.between(0, style.features.length - 1)](sketch, dice);
      sketch.copyTo(blocks);
    }
  }
}

function densityAt({ relief, style, seed }: Survey, x: number, z: number): number {
  const fromCentre = distanceFromCentre(x, z);
  if (fromCentre < CLEARING_RADIUS) return 0;
  if (relief.fromCopse(x, z) < 8) return 1;
  // Near home, woods and glades are evened out, so that no realm starts as all of one.
  const woods = mix(0.6, ramp(noise(seed + 61, x / 48, z / 48), -0.3, 0.15), ramp(fromCentre, 25, 60));
  return mix(style.sparse, style.dense, woods);
}
