import type { Dice } from "../noise.ts";
import * as Block from "./blocks.ts";
import { branch, crown, disc, thickTrunk, trunk } from "./brushes.ts";
import type { Sketch } from "./sketch.ts";

const { OAK_LOG, OAK_LEAVES, SPRUCE_LOG, SPRUCE_LEAVES, JUNGLE_LOG, JUNGLE_LEAVES, SIDES } = Block;

export function oak(sketch: Sketch, dice: Dice): void {
  const height = dice.between(5, 6);
  trunk(sketch, 0, 0, height, OAK_LOG);
  crown(sketch, dice, 0, height - 3, 0, [2.4, 2.9, 2.3, 1.45], OAK_LEAVES);
}

export function greatOak(sketch: Sketch, dice: Dice): void {
  const height = dice.between(8, 10);
  trunk(sketch, 0, 0, height, OAK_LOG);
  crown(sketch, dice, 0, height - 2, 0, [2.6, 3.2, 2.6, 1.5], OAK_LEAVES);
  for (const side of SIDES) {
    if (dice.chance(0.15)) continue;
    const sideways = dice.between(-1, 1);
    const x = side.x * 3 + side.z * sideways;
    const z = side.z * 3 + side.x * sideways;
    const tip = branch(sketch, x, height - dice.between(4, 6), z, OAK_LOG);
    crown(sketch, dice, x, tip, z, [2.4, 2.4, 1.45], OAK_LEAVES);
  }
}

export function birch(sketch: Sketch, dice: Dice): void {
  const height = dice.between(7, 9);
  trunk(sketch, 0, 0, height, Block.BIRCH_LOG);
  crown(sketch, dice, 0, height - 4, 0, [1.5, 2.3, 2.3, 1.7, 1.3], Block.BIRCH_LEAVES);
}

export function spruce(sketch: Sketch, dice: Dice): void {
  const height = dice.between(7, 11);
  trunk(sketch, 0, 0, height, SPRUCE_LOG);
  disc(sketch, dice, 0, height + 1, 0, 0.5, SPRUCE_LEAVES);
  for (let down = 0; down <= height - 2; down++) {
    disc(sketch, dice, 0, height - down, 0, down % 2 === 0 ? 1.35 + down * 0.25 : 0.5 + down * 0.17, SPRUCE_LEAVES);
  }
}

export function pine(sketch: Sketch, dice: Dice): void {
  const height = dice.between(10, 14);
  trunk(sketch, 0, 0, height, SPRUCE_LOG);
  crown(sketch, dice, 0, height - 4, 0, [1.4, 2.5, 1.4, 2, 1.35, 0.5], SPRUCE_LEAVES);
}

export function giantSpruce(sketch: Sketch, dice: Dice): void {
  const height = dice.between(18, 24);
  thickTrunk(sketch, height, SPRUCE_LOG);
  for (let down = -1; down <= 13; down++) {
    disc(sketch, dice, 0.5, height - down, 0.5, 1.3 + down * (down % 2 === 0 ? 0.28 : 0.16), SPRUCE_LEAVES);
  }
}

export function jungleTree(sketch: Sketch, dice: Dice): void {
  const height = dice.between(6, 11);
  trunk(sketch, 0, 0, height, JUNGLE_LOG);
  crown(sketch, dice, 0, height - 2, 0, [3.2, 2.7, 1.6], JUNGLE_LEAVES);
}

export function giantJungleTree(sketch: Sketch, dice: Dice): void {
  const height = dice.between(17, 25);
  thickTrunk(sketch, height, JUNGLE_LOG);
  crown(sketch, dice, 0.5, height - 2, 0.5, [5.2, 4.6, 3.2], JUNGLE_LEAVES);
  for (const side of SIDES) {
    if (dice.chance(0.4)) continue;
    const x = side.x > 0 ? 4 : side.x * 3;
    const z = side.z > 0 ? 4 : side.z * 3;
    crown(
      sketch,
      dice,
      x,
      branch(sketch, x, height - dice.between(7, 11), z, JUNGLE_LOG),
      z,
      [2.5, 1.6],
      JUNGLE_LEAVES,
    );
  }
}

export function bush(sketch: Sketch, dice: Dice): void {
  trunk(sketch, 0, 0, 1, JUNGLE_LOG);
  crown(sketch, dice, 0, -1, 0, [1.5, 2.4, 1.5], OAK_LEAVES);
}

/** Of jungle wood, which gives a desert its saplings. */
export function palm(sketch: Sketch, dice: Dice): void {
  const height = dice.between(6, 9);
  const { x, z } = SIDES[dice.between(0, 3)];
  const bend = height >> 1;
  trunk(sketch, 0, 0, bend + 1, JUNGLE_LOG);
  for (let y = bend; y < height; y++) sketch.draw(x, y, z, JUNGLE_LOG);
  disc(sketch, dice, x, height, z, 1.35, JUNGLE_LEAVES);
  disc(sketch, dice, x, height - 1, z, 1.75, JUNGLE_LEAVES);
  for (const side of SIDES) {
    sketch.draw(x + side.x * 2, height, z + side.z * 2, JUNGLE_LEAVES);
    for (let out = 2; out <= 3; out++) sketch.draw(x + side.x * out, height - 1, z + side.z * out, JUNGLE_LEAVES);
    sketch.draw(x + side.x * 3, height - 2, z + side.z * 3, JUNGLE_LEAVES);
  }
}

export function boulder(sketch: Sketch, dice: Dice): void {
  crown(sketch, dice, 0.3, -2, 0.3, [1.8, 1.8, 1.8, 1.1], dice.chance(0.7) ? Block.MOSSY_COBBLESTONE : Block.ANDESITE);
}

export function fallenOak(sketch: Sketch, dice: Dice): void {
  fallenTree(sketch, dice, OAK_LOG);
}

export function fallenSpruce(sketch: Sketch, dice: Dice): void {
  fallenTree(sketch, dice, SPRUCE_LOG);
}

/** A stump, and its trunk for as far as the ground is level. */
function fallenTree(sketch: Sketch, dice: Dice, log: number): void {
  const { x, z } = SIDES[dice.between(0, 3)];
  sketch.draw(0, 0, 0, log);
  for (let out = 2; out <= 5 && sketch.groundAt(x * out, z * out) === 0; out++) {
    sketch.draw(x * out, 0, z * out, log + (x === 0 ? 2 : 1));
  }
}
