import type { BoundaryRecord } from "./boundary/wall.ts";

export interface PresetsPorts {
  readonly names: ServerNames;
  readonly built: BuiltPresets;
  readonly blocks: RealmBlocks;
  readonly boundaries: BoundaryFiles;
}

/** What this server's Minecraft has. Names are in lower case, with no namespace. */
export interface ServerNames {
  readonly biomes: readonly string[];
  /** The lowest height of an ordinary world. */
  readonly floor: number;
  isBlock(name: string): boolean;
  isSolid(name: string): boolean;
}

/** Starting areas that have been generated before. A key says all that went into one. */
export interface BuiltPresets {
  /** False also for one that is damaged, or that another version of Minecraft built. */
  has(key: string): Promise<boolean>;
  /** From the folder of a realm that is not loaded. */
  keep(key: string, realmId: string): Promise<void>;
  copy(key: string, realmId: string): Promise<void>;
  /** Nothing else may be under way. */
  dropAllBut(keys: readonly string[]): Promise<void>;
}

/** Of a loaded realm. Each call loads its chunk if need be. Blocks are named as in `ServerNames`. */
export interface RealmBlocks {
  /** Any kind of air is `air`. */
  at(realmId: string, x: number, y: number, z: number): string;
  /** Its neighbours are not disturbed. */
  set(realmId: string, x: number, y: number, z: number, block: string): void;
  /** Of the blocks that stop a fall, and liquids. */
  highestAt(realmId: string, x: number, z: number): number;
  spawnHeight(realmId: string): number;
}

/** The record lies in the realm's folder, so that it stays with its blocks through backups and resets. */
export interface BoundaryFiles {
  read(realmId: string): Promise<BoundaryRecord | undefined>;
  write(realmId: string, record: BoundaryRecord): Promise<void>;
}
