import type { Feature } from "../feature.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { Bounds } from "./bounds.ts";

export class WBControl implements Feature {
  constructor(private readonly services: Services) {}

  async start(): Promise<void> {}

  get highestLevel(): number {
    return this.services.configuration.settings.border.levels.length;
  }

  get largestSize(): number {
    return this.sizeAt(this.highestLevel);
  }

  /** A level that the settings no longer have counts as their highest. */
  sizeAt(level: number): number {
    return this.services.configuration.settings.border.levels[Math.max(1, Math.min(level, this.highestLevel)) - 1].size;
  }

  boundsOf({ centre, level }: RealmState): Bounds {
    return new Bounds(centre.x, centre.z, this.sizeAt(level));
  }
}
