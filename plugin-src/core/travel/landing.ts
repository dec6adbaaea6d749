import { type Arrival, type Centre, isId } from "../realm/realm.ts";

export interface Area {
  contains(x: number, z: number): boolean;
}

/** Where to put a player in a realm. The server's side finds a safe place near it. */
export interface Landing {
  /** `undefined` for the world's spawn. */
  readonly arrival: Arrival | undefined;
  readonly area: Area;
  /** It stands in for a point that the border leaves out. */
  readonly centre: Centre;
}

/** Where a player logged out. */
export interface LastPlace {
  /** The server's own id of the world, which a reset changes. */
  readonly worldId: string;
  readonly position: Arrival;
}

/** The text is kept in players' data. */
export function writeLastPlace({ worldId, position: { x, y, z, yaw, pitch } }: LastPlace): string {
  return `${worldId} ${x} ${y} ${z} ${yaw} ${pitch}`;
}

export function readLastPlace(text: string): LastPlace | undefined {
  const [worldId, ...words] = text.split(" ");
  if (!isId(worldId) || words.length < 5 || !words.slice(0, 5).every((word) => /^-?\d{1,8}$/.test(word)))
    return undefined;
  const [x, y, z, yaw, pitch] = words.map(Number);
  return { worldId, position: { x, y, z, yaw, pitch } };
}
