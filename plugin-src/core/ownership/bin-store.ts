import type { Realm } from "../realm/realm.ts";
import type { RealmNote } from "./note.ts";

/** These names are stored. A world is `replaced` when a restore puts another in its place. */
export const BIN_REASONS = ["deleted", "reset", "replaced"] as const;

export type BinReason = (typeof BIN_REASONS)[number];

/** A world in the bin. The realm's roles, rights and settings stay in their tables for as long as it has an entry. */
export interface BinEntry {
  readonly id: string;
  readonly reason: BinReason;
  /** Milliseconds since 1970. No two entries of a realm have the same. */
  readonly binnedAt: number;
  /** The server that has the folder. The store fills it in. */
  readonly host?: string;
  /** The record that went with the world. */
  readonly realm: Realm;
}

export function binFolderOf(entryId: string): string {
  return `realms/.bin/${entryId}`;
}

/** A world that is to become a realm's: an entry of the bin, or a scratch folder that is noted as a creation. */
export interface Incoming {
  readonly id: string;
  readonly place: "bin" | "scratch";
}

/** The moves of folders that one change takes. While it is stored, the change has not happened. */
export interface Swap {
  readonly realmId: string;
  /** The entry of the bin that the realm's folder goes to, if it has a folder. */
  readonly outgoingId: string | undefined;
  readonly incoming: Incoming | undefined;
}

/** What a swap does to the records. */
export interface Outcome {
  readonly binned: BinEntry | undefined;
  /** `undefined` deletes the realm. */
  readonly record: Realm | undefined;
  /** For a realm of which the database has kept nothing. */
  readonly note?: RealmNote;
  /** The payment that it delivers. */
  readonly paymentId?: string;
}

/** Each method is one transaction. Entries come newest first. */
export interface BinStore {
  beginSwap(swap: Swap): Promise<void>;
  /** Saves the outcome, and drops the swap and the row of the incoming world: all or nothing. */
  finishSwap(swap: Swap, outcome: Outcome): Promise<void>;
  forgetSwap(realmId: string): Promise<void>;
  unfinishedSwaps(): Promise<Swap[]>;

  /** Those that have this id themselves, or whose realm or owner has it. */
  entriesOf(id: string): Promise<BinEntry[]>;
  entriesBinnedBy(time: number): Promise<BinEntry[]>;
  /** With the last entry of a deleted realm go its roles, rights and settings. */
  dropEntry(entry: BinEntry): Promise<void>;
  /** Makes the record, and the rows of its people and settings. */
  adopt(note: RealmNote): Promise<void>;
}
