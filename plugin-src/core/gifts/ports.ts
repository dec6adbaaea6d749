import type { KnownPlayer } from "../people/people-store.ts";

export interface GiftsPorts {
  readonly store: GiftStore;
  /** `undefined` for a player who is offline or dead. Never keep it. */
  pocketsOf(playerId: string): Pockets | undefined;
  /** Whether this server can make the item, which it cannot if a newer one wrote it. */
  canRead(item: string): boolean;
}

/** A player's inventory. An item is a whole stack with all its data, as text that only the server can read. */
export interface Pockets {
  /** `undefined` for an empty slot. Throws a `Refusal` for an item that would not come back the same. */
  read(slot: number): string | undefined;
  /** Empties the slot if it has that very item, and gives whether it did. */
  take(slot: number, item: string): boolean;
  hasRoom(): boolean;
  /** Into an empty slot. */
  put(item: string): void;
}

export interface Gift {
  readonly id: string;
  readonly realmId: string;
  readonly sender: KnownPlayer;
  readonly item: string;
  /** Text that a player typed. */
  readonly note: string | undefined;
  readonly sentAt: number;
}

/** A gift that may or may not be in a player's file. Only the receipt there can tell. */
export interface Passage {
  readonly giftId: string;
  readonly kind: "sending" | "claiming";
  /** That file is on another server, which alone may conclude it. */
  readonly isElsewhere?: boolean;
}

/** Each method is one transaction. */
export interface GiftStore {
  /** False, with nothing changed, if the inbox has `capacity` gifts. */
  beginSending(gift: Gift, capacity: number): Promise<boolean>;
  /** False unless the gift was waiting. Of all who ask, one gets true. */
  beginClaiming(giftId: string, playerId: string): Promise<boolean>;
  /** A gift that is not with the player now waits in the inbox, and one that is has no row any more. */
  conclude(playerId: string, passage: Passage, isWithPlayer: boolean): Promise<void>;
  passagesOf(playerId: string): Promise<Passage[]>;
  /** The oldest first. */
  waitingIn(realmId: string): Promise<Gift[]>;
  countWaiting(realmId: string): Promise<number>;
  forgetRealm(realmId: string): Promise<void>;
}
