import type { Bounds } from "../../border/bounds.ts";
import type { BoundaryShape } from "../settings.ts";

export interface Column {
  readonly x: number;
  readonly z: number;
}

/**
 * In the order of a walk round it, so that each chunk is visited about once. A square lies just outside the border,
 * where it takes no room and cannot be mined. A circle is the largest that fits inside.
 */
export function* outlineOf(shape: BoundaryShape, { minX, minZ, size }: Bounds): Generator<Column> {
  const half = size / 2;
  for (let turn = 0; turn < 4; turn++) {
    for (const { x, z } of shape === "square" ? side(half) : arc(half)) {
      // A quarter turn about the corner where four blocks meet takes (x, z) to (-1 - z, x).
      const east = [x, -1 - z, -1 - x, z][turn];
      const south = [z, x, -1 - z, -1 - x][turn];
      yield { x: minX + half + east, z: minZ + half + south };
    }
  }
}

function* side(half: number): Generator<Column> {
  for (let z = -half; z <= half; z++) yield { x: half, z };
}

/** The blocks of one quarter that are inside the circle and beside one that is not. */
function* arc(radius: number): Generator<Column> {
  const lastInside = (z: number): number =>
    z >= radius ? -1 : Math.floor(Math.sqrt(radius * radius - (z + 0.5) * (z + 0.5)) - 0.5);
  for (let z = 0; z < radius; z++) {
    const last = lastInside(z);
    for (let x = last; x >= Math.min(last, lastInside(z + 1) + 1); x--) yield { x, z };
  }
}
