export interface Placement {
  /** The server whose disk has the world. */
  readonly host: string;
  /** It rises with each change of host. */
  readonly epoch: number;
  /** It rises with each change of the realm, but for its counters. */
  readonly revision: number;
  /** The host has offered the world to another server, and may not touch it. */
  readonly isMoving: boolean;
}

export interface Folders {
  readonly realmIds: readonly string[];
  /** Of the bin. */
  readonly entryIds: readonly string[];
}

/** What becomes of a copy of a world on a server that is not its host. */
export type Fate = "discard" | "set-aside";

export interface HostStore {
  placementOf(realmId: string): Promise<Placement | undefined>;
  /** The same, once any commit that is still under way has ended. */
  settledPlacementOf(realmId: string): Promise<Placement | undefined>;
  /** Until `unfence`, a change of the realm is refused if another server has made one since this revision. */
  fence(realmId: string, revision: number): void;
  /** Gives the revision that this server's own changes have led to. */
  unfence(realmId: string): number | undefined;
  /** Those from before there was a network. */
  unhosted(): Promise<Folders>;
  /** With them go all other records from that time. */
  adopt(folders: Folders): Promise<void>;
  /** Notes that this server's copy is to be discarded, unless it becomes the host. */
  noteLeftover(realmId: string): Promise<void>;
  /** `undefined` on the host, and where no copy is noted. */
  fateOf(realmId: string): Promise<Fate | undefined>;
  dropLeftover(realmId: string): Promise<void>;
}
