import { AIR, CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { mix, solidNoise } from "../noise.ts";
import { LAVA } from "./blocks.ts";
import type { Survey } from "./survey.ts";

/** The noise is taken this many blocks apart, and blended in between. */
const STEP = 4;
const SAMPLES = CHUNK_WIDTH / STEP + 1;
/** Rock that is left under the soil and beside any water, so that no sand falls in and nothing leaks. */
const ROOF = 7;
const LOWEST_ABOVE_FLOOR = 5;
const HIGHEST = 72;

/** Tunnels run where two noises are both near 0. The lowest level is all lava, which so has nowhere to flow. */
export function carveCaves(blocks: ChunkBlocks, survey: Survey, amount: number): void {
  if (amount === 0) return;
  const lowest = blocks.floor + LOWEST_ABOVE_FLOOR;
  const levels = Math.floor((HIGHEST - lowest) / STEP) + 2;
  const first = new CaveField(survey, survey.seed + 50, lowest, levels);
  const second = new CaveField(survey, survey.seed + 51, lowest + 11, levels);
  const width = 0.0045 * amount;
  for (let x = 0; x < CHUNK_WIDTH; x++) {
    for (let z = 0; z < CHUNK_WIDTH; z++) {
      const ground = Math.min(
        survey.heightAt(survey.west + x, survey.north + z),
        survey.lowestBeside(survey.west + x, survey.north + z),
      );
      const span = Math.min(ground - ROOF, HIGHEST) - lowest;
      first.moveTo(x, z);
      second.moveTo(x, z);
      for (let up = 0; up <= span; up++) {
        const one = first.at(up);
        const other = second.at(up);
        if (one * one + other * other < width) blocks.set(x, lowest + up, z, up === 0 ? LAVA : AIR);
      }
    }
  }
}

class CaveField {
  private readonly samples: Float64Array;
  private readonly column: Float64Array;

  constructor(
    { west, north }: Survey,
    seed: number,
    bottom: number,
    private readonly levels: number,
  ) {
    this.samples = new Float64Array(SAMPLES * SAMPLES * levels);
    this.column = new Float64Array(levels);
    for (let post = 0; post < SAMPLES * SAMPLES; post++) {
      const x = west + Math.floor(post / SAMPLES) * STEP;
      const z = north + (post % SAMPLES) * STEP;
      for (let level = 0; level < levels; level++) {
        this.samples[post * levels + level] = solidNoise(seed, x / 52, (bottom + level * STEP) / 22, z / 52);
      }
    }
  }

  moveTo(x: number, z: number): void {
    const { samples, levels } = this;
    const near = (Math.floor(x / STEP) * SAMPLES + Math.floor(z / STEP)) * levels;
    const far = near + SAMPLES * levels;
    const along = (z % STEP) / STEP;
    for (let level = 0; level < levels; level++) {
      const west = mix(samples[near + level], samples[near + levels + level], along);
      const east = mix(samples[far + level], samples[far + levels + level], along);
      this.column[level] = mix(west, east, (x % STEP) / STEP);
    }
  }

  at(up: number): number {
    const level = Math.floor(up / STEP);
    return mix(this.column[level], this.column[level + 1], (up % STEP) / STEP);
  }
}
