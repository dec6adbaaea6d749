import { MINUTE } from "../messages/time-span.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { Handover } from "./handover-store.ts";
import type { Request } from "./request-store.ts";

/** A row of a player who has left is kept this long, so a server that has not looked since must read them all. */
export const PRESENCE_KEPT = 5 * MINUTE;

export interface Report {
  readonly players: number;
  readonly tps: number;
  readonly loadedRealms: number;
  readonly dataVersion: number;
  readonly hostsRealms: boolean;
}

/** A server, as of its last heartbeat. Times in this folder's stores are by the database's clock. */
export interface Peer extends Report {
  readonly name: string;
  readonly beatAt: number;
  readonly isDraining: boolean;
}

export interface Presence extends KnownPlayer {
  /** Empty once they have left. */
  readonly host: string;
  /** Whether other servers offer the name. */
  readonly isListed: boolean;
}

/** A message for a player, on whichever server they are. */
export interface Notice {
  readonly id: string;
  readonly playerId: string;
  readonly body: string;
}

/** Tells whether a realm in memory is current. `tally` is its flowers and visits together. */
export interface Stamp {
  readonly id: string;
  readonly revision: number;
  readonly tally: number;
}

export interface Beat {
  readonly instanceId: string;
  readonly report: Report;
  readonly arrived: readonly Presence[];
  readonly leftIds: readonly string[];
  /** The `now` of the last news, or 0. */
  readonly since: number;
  readonly watchedIds: readonly string[];
}

export interface News {
  readonly now: number;
  readonly servers: readonly Peer[];
  /** Those that have changed. */
  readonly presence: readonly Presence[];
  readonly requests: readonly Request[];
  /** Each comes once. */
  readonly notices: readonly Notice[];
  readonly handovers: readonly Handover[];
  readonly leftoverIds: readonly string[];
  /** Of the watched realms that still exist. */
  readonly stamps: readonly Stamp[];
}

export type Claim =
  { readonly isGranted: true; readonly secret: string } | { readonly isGranted: false; readonly beatAt: number };

export interface ServerStore {
  /** Takes this server's name, unless another process has beaten under it within `downAfter`. */
  claim(instanceId: string, report: Report, downAfter: number, newSecret: string): Promise<Claim>;
  resign(instanceId: string): Promise<void>;
  /** One heartbeat. `undefined` if another process has taken the name. */
  exchange(beat: Beat): Promise<News | undefined>;
  post(id: string, playerId: string, body: string, lifetime: number): Promise<void>;
  /** Removes the rows that have expired. */
  sweep(): Promise<void>;
}
