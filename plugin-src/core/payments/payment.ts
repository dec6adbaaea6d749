import type { Price } from "./price.ts";

/** The words in this file are stored, so none may change. */
export const PURPOSES = ["realm", "reset", "upgrade"] as const;

export interface Purpose {
  readonly kind: (typeof PURPOSES)[number];
  /** The realm's id. For an upgrade, a space and the level follow. */
  readonly subject: string;
}

export const OUTCOMES = ["open", "delivered", "cancelled"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/**
 * Where a payment's money is. `charging` and `refunding` are stored before the economy is called, so one that outlasts
 * its call means that nobody knows what the call did.
 */
export const MONEY_STATES = ["none", "charging", "paid", "refunding", "refunded", "dismissed"] as const;
export type MoneyState = (typeof MONEY_STATES)[number];

/** A line of the ledger. Whether its goods were taken, only the player's receipt tells. */
export interface Payment {
  readonly id: string;
  readonly playerId: string;
  readonly purpose: Purpose;
  readonly price: Price;
  readonly outcome: Outcome;
  readonly money: MoneyState;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
}

/** Enough of the id to type. */
export function shortId({ id }: Payment): string {
  return id.slice(0, 8);
}
