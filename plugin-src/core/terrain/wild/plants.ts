import { AIR, CHUNK_WIDTH, type ChunkBlocks } from "../chunk-blocks.ts";
import { Dice, hash, noise } from "../noise.ts";
import * as Block from "./blocks.ts";
import { distanceFromCentre, SEA } from "./relief.ts";
import type { Survey } from "./survey.ts";

/** Nothing grows this near to the spawn, and nothing that pricks or bars the way grows within the second. */
const BARE_RADIUS = 1.5;
const GENTLE_RADIUS = 10;
const DRIFT_WIDTH = 11;

/** Plants on the ground and in the water. Each goes only where the game would let it stay. */
export class Planter {
  constructor(
    private readonly blocks: ChunkBlocks,
    private readonly survey: Survey,
    private readonly amount: number,
  ) {}

  plantAll(): void {
    const { blocks, survey } = this;
    for (let x = 0; x < CHUNK_WIDTH; x++) {
      for (let z = 0; z < CHUNK_WIDTH; z++) {
        const y = survey.heightAt(survey.west + x, survey.north + z) + 1;
        const dice = new Dice(survey.seed + 70, survey.west + x, survey.north + z);
        if (y <= SEA) this.inWater(x, y, z, dice);
        else if (blocks.get(x, y, z) === AIR) this.onLand(x, y, z, dice);
      }
    }
  }

  private inWater(x: number, y: number, z: number, dice: Dice): void {
    const { blocks, amount } = this;
    const { climate } = this.survey.style;
    if (climate === "snowy") return;
    if (y < SEA && dice.chance(0.12 * amount)) blocks.set(x, y, z, Block.SEAGRASS);
    const isCalm = climate !== "boreal" && y >= SEA - 2 && this.patch(71, x, z, 7) > 0.1;
    if (isCalm && dice.chance(0.14 * amount) && blocks.get(x, SEA + 1, z) === AIR)
      blocks.set(x, SEA + 1, z, Block.LILY_PAD);
  }

  private onLand(x: number, y: number, z: number, dice: Dice): void {
    const { blocks, survey, amount } = this;
    const { climate } = survey.style;
    const fromCentre = distanceFromCentre(survey.west + x, survey.north + z);
    if (fromCentre < BARE_RADIUS) return;
    const isGentle = fromCentre < GENTLE_RADIUS;
    const soil = blocks.get(x, y - 1, z);
    const isSand = soil === Block.SAND || soil === Block.RED_SAND;
    if (!isSand && !Block.isFertile(soil)) return;

    const isShore =
      y === SEA + 1 && climate !== "snowy" && survey.lowestBeside(survey.west + x, survey.north + z) < SEA;
    if (isShore && this.patch(72, x, z, 6) > 0 && dice.chance(0.5 * amount)) {
      this.stack(x, y, z, dice.between(2, 3), Block.SUGAR_CANE);
    } else if (isSand) {
      if (climate === "dry") this.onSand(x, y, z, dice, isGentle);
    } else if (climate === "tropical" && !isGentle && this.patch(73, x, z, 22) > 0.4 && dice.chance(0.22 * amount)) {
      this.growBamboo(x, y, z, dice);
    } else {
      const plant = this.choosePlant(x, z, soil, dice);
      const isInTheWay = plant === Block.BERRY_BUSH || plant === Block.MELON || plant === Block.PUMPKIN;
      if ((isGentle && isInTheWay) || (Block.isTall(plant) && blocks.get(x, y + 1, z) !== AIR)) return;
      blocks.set(x, y, z, plant);
      if (Block.isTall(plant)) blocks.set(x, y + 1, z, plant + 1);
    }
  }

  private onSand(x: number, y: number, z: number, dice: Dice, isGentle: boolean): void {
    const { blocks, amount } = this;
    if (dice.chance(0.012 * amount)) return blocks.set(x, y, z, Block.DEAD_BUSH);
    // A cactus breaks beside anything solid. Odd places keep two apart, and keep its neighbours inside the chunk.
    const mayBeCactus = !isGentle && x % 2 === 1 && z % 2 === 1 && Math.max(x, z) < CHUNK_WIDTH - 1;
    if (!mayBeCactus || !dice.chance(0.045 * amount)) return;
    const top = y + dice.between(1, 3);
    for (let up = y; up < top && blocks.get(x, up, z) === AIR; up++) {
      if (Block.SIDES.some((side) => blocks.get(x + side.x, up, z + side.z) !== AIR)) return;
      blocks.set(x, up, z, Block.CACTUS);
    }
  }

  private choosePlant(x: number, z: number, soil: number, dice: Dice): number {
    const { survey, amount } = this;
    const { climate, flowers, plants, growth } = survey.style;
    // Podzol is the one soil on which mushrooms stand daylight.
    if (soil === Block.PODZOL && dice.chance(0.04 * amount))
      return dice.chance(0.6) ? Block.BROWN_MUSHROOM : Block.RED_MUSHROOM;
    if (climate === "mild" && this.patch(74, x, z, 13) > 0.68 && dice.chance(0.1 * amount)) return Block.PUMPKIN;
    if (dice.chance((this.patch(75, x, z, 12) > 0.2 ? 0.8 : 0.04) * growth * amount)) {
      const driftX = Math.floor((survey.west + x + dice.between(-2, 2)) / DRIFT_WIDTH);
      const driftZ = Math.floor((survey.north + z + dice.between(-2, 2)) / DRIFT_WIDTH);
      return flowers[(hash(survey.seed + 76, driftX, driftZ) >>> 1) % flowers.length];
    }
    return dice.chance(growth * amount) ? plants[dice.between(0, plants.length - 1)] : AIR;
  }

  private growBamboo(x: number, y: number, z: number, dice: Dice): void {
    const top = y + this.stack(x, y, z, dice.between(6, 12), Block.BAMBOO) - 1;
    if (top - y < 3) return;
    this.blocks.fill(x, z, top - 1, top, Block.BAMBOO + 2);
    this.blocks.set(x, top - 2, z, Block.BAMBOO + 1);
  }

  /** Gives the height that there was room for. */
  private stack(x: number, y: number, z: number, height: number, block: number): number {
    let grown = 0;
    while (grown < height && this.blocks.get(x, y + grown, z) === AIR) this.blocks.set(x, y + grown++, z, block);
    return grown;
  }

  private patch(salt: number, x: number, z: number, width: number): number {
    const { seed, west, north } = this.survey;
    return noise(seed + salt, (west + x) / width, (north + z) / width);
  }
}
