import { AIR, type ChunkBlocks } from "../chunk-blocks.ts";
import { isLeaves, isLog, LEAF_REACH, OAK_LEAVES } from "./blocks.ts";
import { SEA } from "./relief.ts";
import type { Survey } from "./survey.ts";

/** How far a feature may spread from its foot. */
export const REACH = 6;
/** With a spare cell on each side, so that a step to a neighbour never wraps round. */
const WIDTH = 2 * REACH + 3;
const DEPTH = 8;
export const TALLEST = 32;
const HEIGHT = DEPTH + TALLEST + 2;
const NEIGHBOURS: readonly number[] = [1, -1, HEIGHT, -HEIGHT, WIDTH * HEIGHT, -WIDTH * HEIGHT];

/**
 * One tree or rock, drawn whole around its foot, where (0, 0, 0) is the first block above the ground. Each chunk that it
 * touches draws it again and keeps its own part, so the parts fit whatever order chunks are made in.
 */
export class Sketch {
  private readonly cells = new Uint8Array(WIDTH * WIDTH * HEIGHT);
  private readonly drawn: number[] = [];
  private readonly footY: number;

  constructor(
    private readonly survey: Survey,
    private readonly footX: number,
    private readonly footZ: number,
  ) {
    this.footY = survey.heightAt(footX, footZ) + 1;
  }

  /** The first height above the ground or the water. */
  groundAt(x: number, z: number): number {
    return Math.max(this.survey.heightAt(this.footX + x, this.footZ + z), SEA) + 1 - this.footY;
  }

  /** Nothing is drawn out of reach, into the ground, or over a log. */
  draw(x: number, y: number, z: number, block: number): void {
    if (Math.abs(x) > REACH || Math.abs(z) > REACH || y <= -DEPTH || y > TALLEST || y < this.groundAt(x, z)) return;
    const index = ((x + REACH + 1) * WIDTH + z + REACH + 1) * HEIGHT + y + DEPTH;
    if (this.cells[index] === AIR) this.drawn.push(index);
    if (!isLog(this.cells[index])) this.cells[index] = block;
  }

  /** Leaves get their distance from a log, and those that the game would let decay are left out. */
  copyTo(blocks: ChunkBlocks): void {
    const distances = this.distancesFromLogs();
    for (const index of this.drawn) {
      const column = Math.floor(index / HEIGHT);
      const x = this.footX + Math.floor(column / WIDTH) - REACH - 1 - this.survey.west;
      const z = this.footZ + (column % WIDTH) - REACH - 1 - this.survey.north;
      const y = this.footY + (index % HEIGHT) - DEPTH;
      let block = this.cells[index];
      if (isLeaves(block)) {
        if (distances[index] === 0) continue;
        block += distances[index] - 1;
      }
      if (strengthOf(block) > strengthOf(blocks.get(x, y, z))) blocks.set(x, y, z, block);
    }
  }

  private distancesFromLogs(): Uint8Array {
    const { cells } = this;
    const distances = new Uint8Array(cells.length);
    let reached = this.drawn.filter((index) => isLog(cells[index]));
    for (let distance = 1; distance <= LEAF_REACH; distance++) {
      const next: number[] = [];
      for (const index of reached) {
        for (const step of NEIGHBOURS) {
          if (!isLeaves(cells[index + step]) || distances[index + step] !== 0) continue;
          distances[index + step] = distance;
          next.push(index + step);
        }
      }
      reached = next;
    }
    return distances;
  }
}

/** Where two features meet, only what is nearer to a log replaces leaves, so no leaf loses its way to one. */
function strengthOf(block: number): number {
  if (isLog(block)) return LEAF_REACH + 2;
  if (isLeaves(block)) return LEAF_REACH + 1 - ((block - OAK_LEAVES) % LEAF_REACH);
  return block === AIR ? 0 : 1;
}
