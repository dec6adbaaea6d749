import { RecentMap } from "../recent-map.ts";
import type { Right } from "./right.ts";
import type { Role } from "./role.ts";

export type DenialReason =
  /** The role lacks the right by the server's defaults. */
  | "lacksRight"
  /** The realm's own choice took the right from the role. */
  | "rightWithdrawn"
  | "banned"
  | "private"
  /** The other player or role is not below the player's own. */
  | "outranked"
  | "ownerOnly"
  /** The server lets no realm change that right. */
  | "locked"
  /** The player who would be hurt has no right to fight. */
  | "victimProtected"
  /** The realm's record is not in memory, so nobody's role is known. */
  | "unknownRealm";

/** Why a player was refused something. */
export interface Denial {
  readonly realmId: string;
  /** What was tried, for staff to read: a command, or an event with its block or entity. */
  readonly act: string;
  readonly reason: DenialReason;
  readonly role: Role;
  /** The right that the act takes, if it takes one. */
  readonly right: Right | undefined;
  /** Milliseconds since 1970. */
  readonly at: number;
}

const PLAYERS_REMEMBERED = 1000;

/** The last denial of each of the players who were refused most recently, online or not. */
export class DenialLog {
  private readonly denials = new RecentMap<Denial>(PLAYERS_REMEMBERED);

  lastOf(playerId: string): Denial | undefined {
    return this.denials.get(playerId);
  }

  record(playerId: string, denial: Denial): void {
    this.denials.set(playerId, denial);
  }
}
