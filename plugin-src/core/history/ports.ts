import type { KnownPlayer } from "../people/people-store.ts";
import type { Role } from "../roles/role.ts";

/** These names are stored. */
export const ACTS = ["delete", "reset", "restore", "transfer", "role"] as const;
export type Act = (typeof ACTS)[number];

export interface Doer {
  /** `undefined` for the console, the purge and other plugins. */
  readonly playerId: string | undefined;
  readonly name: string;
}

export interface Happening {
  readonly at: number;
  readonly act: Act;
  readonly realmId: string;
  /** At that time. */
  readonly owner: KnownPlayer;
  readonly doer: Doer;
  readonly target: KnownPlayer | undefined;
  /** The one that the target was given. */
  readonly role: Role | undefined;
}

export interface HistoryStore {
  add(id: string, happening: Happening): Promise<void>;

  /** Those whose realm, owner, doer or target has this id, newest first. */
  concerning(id: string, count: number): Promise<Happening[]>;
}
