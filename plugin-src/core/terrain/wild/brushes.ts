import type { Dice } from "../noise.ts";
import type { Sketch } from "./sketch.ts";

/** From the ground, wherever that is, to below `height`. */
export function trunk(sketch: Sketch, x: number, z: number, height: number, log: number): void {
  for (let y = sketch.groundAt(x, z); y < height; y++) sketch.draw(x, y, z, log);
}

/** Two blocks wide, so its middle is at 0.5. */
export function thickTrunk(sketch: Sketch, height: number, log: number): void {
  for (let corner = 0; corner < 4; corner++) trunk(sketch, corner & 1, corner >> 1, height, log);
}

/** One level of leaves with a ragged rim. */
export function disc(sketch: Sketch, dice: Dice, x: number, y: number, z: number, radius: number, block: number): void {
  for (let east = Math.ceil(x - radius); east <= x + radius; east++) {
    for (let south = Math.ceil(z - radius); south <= z + radius; south++) {
      const inside = radius - Math.sqrt((east - x) * (east - x) + (south - z) * (south - z));
      if (inside >= 0.3 || (inside >= 0 && dice.chance(0.55))) sketch.draw(east, y, south, block);
    }
  }
}

/** Discs from the height `y` upwards. */
export function crown(
  sketch: Sketch,
  dice: Dice,
  x: number,
  y: number,
  z: number,
  radii: readonly number[],
  block: number,
): void {
  for (let level = 0; level < radii.length; level++) disc(sketch, dice, x, y + level, z, radii[level], block);
}

/** Rises from the trunk at `y` to its tip at `x`, `z`, and gives the tip's height. */
export function branch(sketch: Sketch, x: number, y: number, z: number, log: number): number {
  const length = Math.max(Math.abs(x), Math.abs(z));
  const lying = log + (Math.abs(x) > Math.abs(z) ? 1 : 2);
  for (let step = 1; step <= length; step++) {
    sketch.draw(Math.round((x * step) / length), y + (step >> 1), Math.round((z * step) / length), lying);
  }
  return y + (length >> 1);
}
