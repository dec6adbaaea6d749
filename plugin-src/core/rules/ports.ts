import type { Bounds } from "../border/bounds.ts";
import type { Environment } from "../realm/realm.ts";
import type { RuleValue } from "./game-rules.ts";

export interface RulesPorts {
  readonly controls: WorldControls;
  readonly contents: WorldContents;
}

/** Worlds go by name, and must be loaded. A rule goes by the name of its constant in Bukkit's `GameRule`. */
export interface WorldControls {
  /** The main world first. */
  worldNames(): string[];
  hasGameRule(rule: string): boolean;
  gameRule(world: string, rule: string): RuleValue;
  setGameRule(world: string, rule: string, value: RuleValue): void;
  setDifficulty(world: string, difficulty: string): void;
  /** Whatever server.properties says, so that rights alone decide. */
  allowFights(world: string): void;
  /** Ticks since the world's first morning. */
  fullTime(world: string): number;
  setFullTime(world: string, ticks: number): void;
  /** `clear`, `rain` or `thunder`. */
  weather(world: string): string;
  setWeather(world: string, weather: string): void;
  /** For one player's eyes only. `undefined` gives them the world's again. */
  showTime(playerId: string, ticks: number | undefined): void;
  showRain(playerId: string, isRaining: boolean | undefined): void;
}

/** A block or an entity. Its type is spelt as by Bukkit, or as in a world's files. */
export interface Thing {
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface StoredContents {
  readonly blocks: readonly Thing[];
  readonly entities: readonly Thing[];
  readonly unreadableChunks: number;
}

export interface WorldContents {
  isChunkLoaded(realmId: string, chunkX: number, chunkZ: number): boolean;
  blockTypeAt(realmId: string, x: number, y: number, z: number): string;
  /** Those that are in memory. */
  entitiesIn(realmId: string): Thing[];
  /** From the files of the chunks that touch `bounds`: every entity, and the blocks whose `blockKind` is listed. */
  readStored(
    realmId: string,
    environment: Environment,
    bounds: Bounds,
    kinds: readonly string[],
  ): Promise<StoredContents>;
}
