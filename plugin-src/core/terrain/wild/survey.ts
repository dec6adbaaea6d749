import { CHUNK_WIDTH } from "../chunk-blocks.ts";
import { noise } from "../noise.ts";
import * as Block from "./blocks.ts";
import { type Relief, SEA } from "./relief.ts";
import type { Style } from "./styles.ts";

/** A tree outside the chunk may reach into it, and as far again the other way. */
const MARGIN = 16;
const SPAN = CHUNK_WIDTH + 2 * MARGIN;
const CLIFF = 3;
const TREE_LINE = 100;
/** In a desert, ground this high is a mesa. */
export const MESA = 73;

/** The ground in and around one chunk, in the world's coordinates. It remembers heights, so it is for one thread. */
export class Survey {
  /** 0 where not yet known. */
  private readonly heights = new Int16Array(SPAN * SPAN);

  constructor(
    readonly relief: Relief,
    readonly style: Style,
    readonly seed: number,
    /** The chunk's lowest x and z. */
    readonly west: number,
    readonly north: number,
  ) {}

  heightAt(x: number, z: number): number {
    const index = (x - this.west + MARGIN) * SPAN + z - this.north + MARGIN;
    if (this.heights[index] === 0) this.heights[index] = this.relief.heightAt(x, z);
    return this.heights[index];
  }

  /** Of the four columns beside this one. */
  lowestBeside(x: number, z: number): number {
    return Math.min(this.heightAt(x + 1, z), this.heightAt(x - 1, z), this.heightAt(x, z + 1), this.heightAt(x, z - 1));
  }

  /** The top block of the ground. */
  soilAt(x: number, z: number): number {
    const { climate } = this.style;
    const height = this.heightAt(x, z);
    const patch = noise(this.seed + 20, x / 9, z / 9);
    const isCold = climate === "boreal" || climate === "snowy";
    if (height < SEA) return patch > 0.3 ? Block.CLAY : patch < (isCold ? 0.1 : -0.3) ? Block.GRAVEL : Block.SAND;

    const isCliff = height - this.lowestBeside(x, z) >= CLIFF;
    if (climate === "dry") {
      if (height >= MESA) return isCliff ? Block.TERRACOTTA : Block.RED_SAND;
      if (isCliff) return Block.SANDSTONE;
      const isOasis =
        this.relief.fromCopse(x, z) < 6 + patch * 3 || (height <= SEA + 3 + patch * 3 && this.isNearWater(x, z));
      return isOasis ? Block.GRASS_BLOCK : Block.SAND;
    }
    if (isCliff) return patch > 0.15 ? Block.ANDESITE : Block.STONE;
    if (climate === "snowy") return height > TREE_LINE + patch * 14 ? Block.SNOW_BLOCK : Block.GRASS_BLOCK;
    if (height === SEA && noise(this.seed + 21, x / 16, z / 16) > 0) return isCold ? Block.GRAVEL : Block.SAND;
    if (climate === "boreal" && patch > 0.22) return patch > 0.6 ? Block.COARSE_DIRT : Block.PODZOL;
    return Block.GRASS_BLOCK;
  }

  private isNearWater(x: number, z: number): boolean {
    for (let dx = -6; dx <= 6; dx += 2) {
      for (let dz = -6; dz <= 6; dz += 2) {
        if (dx * dx + dz * dz <= 40 && this.heightAt(x + dx, z + dz) < SEA) return true;
      }
    }
    return false;
  }
}
