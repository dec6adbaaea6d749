import type { Bounds } from "../../border/bounds.ts";
import type { Thing, WorldContents } from "../ports.ts";
import { entityKind, limitNamesOf, remembering } from "./kinds.ts";

export const limitsOfEntity = remembering((type) => limitNamesOf(entityKind(type)));

/** One realm's entities: those in memory, and those that went to the disk with their chunks. */
export class EntityLedger {
  private readonly asleep = new Map<string, readonly Thing[]>();
  /** By the name of a limit. It misses deaths since the last count, but no spawn. */
  private readonly tally = new Map<string, number>();
  private countedAt = -Infinity;

  constructor(
    private readonly realmId: string,
    private readonly contents: WorldContents,
  ) {}

  /** The files are out of date for a chunk that is loaded, or has been. */
  addStored(entities: readonly Thing[]): void {
    const found = new Map<string, Thing[]>();
    for (const entity of entities) {
      const [chunkX, chunkZ] = [Math.floor(entity.x / 16), Math.floor(entity.z / 16)];
      const key = keyOf(chunkX, chunkZ);
      if (this.asleep.has(key) || this.contents.isChunkLoaded(this.realmId, chunkX, chunkZ)) continue;
      const others = found.get(key) ?? [];
      others.push(entity);
      found.set(key, others);
    }
    for (const [key, inChunk] of found) this.asleep.set(key, inChunk);
    this.countedAt = -Infinity;
  }

  woke(chunkX: number, chunkZ: number): void {
    this.asleep.delete(keyOf(chunkX, chunkZ));
  }

  fellAsleep(chunkX: number, chunkZ: number, entities: readonly Thing[]): void {
    this.asleep.set(keyOf(chunkX, chunkZ), entities);
  }

  spawned(type: string): void {
    for (const name of limitsOfEntity(type)) this.tally.set(name, this.count(name) + 1);
  }

  count(name: string): number {
    return this.tally.get(name) ?? 0;
  }

  /** Counts anew, unless it did within `maxAge` milliseconds. */
  refresh(bounds: Bounds, maxAge: number): void {
    if (Math.abs(Date.now() - this.countedAt) < maxAge) return;
    this.countedAt = Date.now();
    this.tally.clear();
    for (const entities of [this.contents.entitiesIn(this.realmId), ...this.asleep.values()]) {
      for (const { type, x, z } of entities) if (bounds.contains(x, z)) this.spawned(type);
    }
  }
}

function keyOf(chunkX: number, chunkZ: number): string {
  return `${chunkX} ${chunkZ}`;
}
