export interface WallBlock {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly block: string;
}

export interface BoundaryRecord {
  /** What the blocks add up to. It is `UNFINISHED` unless the world has been saved with all of them in place. */
  readonly plan: string;
  /** Every block that may be the boundary's. No other is ever removed. */
  readonly blocks: readonly WallBlock[];
}

export const NO_BOUNDARY = "none";
export const UNFINISHED = "unfinished";

export function placeOf(x: number, y: number, z: number): string {
  return `${x},${y},${z}`;
}

/** The boundary of one loaded realm. */
export class Wall {
  plan = UNFINISHED;
  readonly standing = new Map<string, WallBlock>();
  /** Removed since the world was loaded. A crash may bring them back. */
  readonly fallen = new Map<string, WallBlock>();
  isChanged = false;
  /** The end of its line of jobs. */
  work: Promise<void> = Promise.resolve();

  constructor(readonly realmId: string) {}

  /** While the world is open, nobody knows which of its changes are on disk. */
  record(isWorldSaved: boolean): BoundaryRecord {
    if (isWorldSaved) return { plan: this.plan, blocks: [...this.standing.values()] };
    return { plan: UNFINISHED, blocks: [...this.fallen.values(), ...this.standing.values()] };
  }
}
