import type { KnownPlayer } from "../people/people-store.ts";
import type { Realm } from "../realm/realm.ts";

export interface SocialPorts {
  readonly store: SocialStore;
  /** In milliseconds ahead of UTC. `undefined` for a zone that does not exist. */
  zoneOffset(zone: string, time: number): number | undefined;
}

/** These names are typed, so none may change. */
export const ORDERS = ["popular", "flowers", "visits", "recent", "newest"] as const;

export type Order = (typeof ORDERS)[number];

export interface Weights {
  readonly popularity: number;
  readonly flower: number;
}

/** A realm's counters. */
export interface Standing {
  readonly flowers: number;
  /** One for each visitor and day. */
  readonly popularity: number;
  /** Popularity and flowers, weighted. */
  readonly score: number;
  readonly visits: number;
  /** Distinct ones. */
  readonly visitors: number;
  /** 0 if there has been none. */
  readonly lastVisitAt: number;
}

export const NO_STANDING: Standing = { flowers: 0, popularity: 0, score: 0, visits: 0, visitors: 0, lastVisitAt: 0 };

/** A realm as a list shows it. */
export interface Listing {
  readonly realm: Realm;
  readonly ownerName: string;
  readonly standing: Standing;
}

/** The last realm of a page, by what the order compares. Equal ones are ordered by id, from the highest. */
export interface Cursor {
  readonly value: number;
  readonly id: string;
}

export interface DayCounts {
  /** Days since 1970, in the zone of the settings. */
  readonly day: number;
  readonly visits: number;
  readonly visitors: number;
  readonly flowers: number;
}

export interface Visitor extends KnownPlayer {
  readonly visits: number;
  readonly lastVisitAt: number;
}

/** Something that a player does to a realm's counters. */
export interface Deed {
  readonly realmId: string;
  readonly playerId: string;
  readonly day: number;
  readonly at: number;
  readonly weights: Weights;
}

/** Each method is one transaction. Counters are only ever added to in place. */
export interface SocialStore {
  standingOf(realmId: string): Promise<Standing>;
  /** Does nothing if the player's last counted visit was less than `gap` milliseconds before, on the same day. */
  countVisit(deed: Deed, gap: number): Promise<Standing>;
  /** `undefined`, with nothing changed, if the player has given `allowance` that day. */
  giveFlower(deed: Deed, allowance: number): Promise<Standing | undefined>;
  flowersGiven(playerId: string, day: number): Promise<number>;
  /** Of the public realms. */
  page(order: Order, after: Cursor | undefined, count: number): Promise<Listing[]>;
  /** Up to `count` public realms by their own name and as many by their owner's, the shortest names first. */
  search(key: string, count: number): Promise<Listing[]>;
  daysSince(realmId: string, day: number): Promise<DayCounts[]>;
  recentVisitors(realmId: string, count: number): Promise<Visitor[]>;
  /** Works out every score again, unless they were made with these weights. */
  applyWeights(weights: Weights): Promise<void>;
  forgetRealm(realmId: string): Promise<void>;
}
