import type { Bounds } from "../../border/bounds.ts";
import type { Thing, WorldContents } from "../ports.ts";
import { blockKind, remembering } from "./kinds.ts";

export const kindOfBlock = remembering(blockKind);

/**
 * Where one realm's limited blocks are, or were. Blocks vanish in too many ways to listen for, so a place is instead
 * looked at again when the count matters, and before its chunk is unloaded.
 */
export class BlockLedger {
  private readonly places = new Map<string, Map<string, Thing>>();

  constructor(
    private readonly realmId: string,
    private readonly contents: WorldContents,
  ) {}

  add(block: Thing): void {
    const kind = kindOfBlock(block.type);
    const places = this.places.get(kind) ?? new Map<string, Thing>();
    this.places.set(kind, places.set(keyOf(block), block));
  }

  /** Whether `limit` other blocks of its kind are there already. Below the limit, it looks at no block. */
  isFull(block: Thing, limit: number, bounds: Bounds): boolean {
    const kind = kindOfBlock(block.type);
    return (this.places.get(kind)?.size ?? 0) >= limit && this.count(kind, bounds, limit, keyOf(block)) >= limit;
  }

  count(kind: string, bounds: Bounds, enough = Infinity, exceptAt = ""): number {
    const places = this.places.get(kind) ?? new Map<string, Thing>();
    let count = 0;
    for (const [key, place] of places) {
      if (count >= enough) break;
      if (key === exceptAt || !bounds.contains(place.x, place.z)) continue;
      const isLoaded = this.contents.isChunkLoaded(this.realmId, place.x >> 4, place.z >> 4);
      if (!isLoaded || this.isStillThere(kind, place)) count++;
      else places.delete(key);
    }
    return count;
  }

  beforeUnload(chunkX: number, chunkZ: number): void {
    for (const [kind, places] of this.places) {
      for (const [key, place] of places) {
        if (place.x >> 4 === chunkX && place.z >> 4 === chunkZ && !this.isStillThere(kind, place)) places.delete(key);
      }
    }
  }

  private isStillThere(kind: string, { x, y, z }: Thing): boolean {
    const found = kindOfBlock(this.contents.blockTypeAt(this.realmId, x, y, z));
    // That is what a block is for the two ticks in which a piston moves it.
    return found === kind || found === "moving_piston";
  }
}

function keyOf({ x, y, z }: Thing): string {
  return `${x} ${y} ${z}`;
}
