/** One line that tells the generator what land to make. It is stored, so no such text may ever change its meaning. */
export type Terrain = string;

/** The land that the world's own level.dat asks the game for. */
export const GAME_TERRAIN: Terrain = "game";

/** These names are stored. */
export const ENVIRONMENTS = ["normal", "nether", "the_end"] as const;

export type Environment = (typeof ENVIRONMENTS)[number];

/** In whole blocks. */
export interface Centre {
  readonly x: number;
  readonly z: number;
}

/** What a world was made from. It belongs to the world's folder, so only a reset or a restore changes it. */
export interface Origin {
  readonly preset: string;
  /** A server stores neither the generator nor the seed that it was given, so each load passes them again. */
  readonly terrain: Terrain;
  readonly seed: bigint;
  readonly environment: Environment;
  /** The middle of the border. */
  readonly centre: Centre;
}

/** The block of a player's feet, and their view in whole degrees. */
export interface Arrival {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly yaw: number;
  readonly pitch: number;
}

/** How a realm presents itself. `undefined` stands for what its owner has not chosen. */
export interface Profile {
  /** The name and the description are text that a player typed: never markup, and never part of a path. */
  readonly name: string | undefined;
  readonly description: string | undefined;
  /** A material, as Bukkit spells it. The server may not have it. */
  readonly icon: string | undefined;
  /** Without one, players arrive at the world's spawn. */
  readonly arrival: Arrival | undefined;
}

export const BLANK_PROFILE: Profile = { name: undefined, description: undefined, icon: undefined, arrival: undefined };
export const FIRST_LEVEL = 1;

/** What a creation decides. Times are in milliseconds since 1970. */
export interface NewRealm extends Origin {
  /** A lower-case UUID, as is `ownerId`. */
  readonly id: string;
  readonly ownerId: string;
  readonly isPublic: boolean;
  readonly createdAt: number;
}

/** A realm's record. */
export interface Realm extends NewRealm {
  /** Tells an owner's realms apart, as in `Alice:2`. A realm keeps it while it keeps its owner. */
  readonly number: number;
  readonly profile: Profile;
  readonly level: number;
  readonly lastActiveAt: number;
}

/** The store gives it the number that is free. */
export function firstRecordOf(realm: NewRealm): Realm {
  return { ...realm, number: 1, profile: BLANK_PROFILE, level: FIRST_LEVEL, lastActiveAt: realm.createdAt };
}

/** Without the rest of the record that it may be part of. */
export function originOf({ preset, terrain, seed, environment, centre }: Origin): Origin {
  return { preset, terrain, seed, environment, centre };
}

/** `wanted` if it is not taken, or else the lowest number that is not. */
export function freeNumber(wanted: number, taken: readonly number[]): number {
  if (!taken.includes(wanted)) return wanted;
  let number = 1;
  while (taken.includes(number)) number++;
  return number;
}

const WORLD_PREFIX = "realms/";
const ID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** Whether the text has the form of a realm's or a player's id. */
export function isId(text: string): boolean {
  return ID.test(text);
}

/** The world's name, which is also its folder's path in the server's world container. */
export function worldNameOf(realmId: string): string {
  return WORLD_PREFIX + realmId;
}

/** `undefined` for a world that is not a realm. */
export function realmIdOf(worldName: string): string | undefined {
  if (!worldName.startsWith(WORLD_PREFIX)) return undefined;
  const id = worldName.slice(WORLD_PREFIX.length);
  return isId(id) ? id : undefined;
}
