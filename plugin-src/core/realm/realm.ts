/** What makes the land that a realm's files do not hold yet. These names are stored, so none may change its meaning. */
export type Terrain = "flat" | "void";

export interface Realm {
  /** A lower-case UUID, as is `ownerId`. */
  readonly id: string;
  readonly ownerId: string;
  readonly isPublic: boolean;
  readonly preset: string;
  /** A server stores neither the generator nor the seed that it was given, so each load passes them again. */
  readonly terrain: Terrain;
  readonly seed: bigint;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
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
