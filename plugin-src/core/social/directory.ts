import { nameKey } from "../realm/name-key.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Cursor, Listing, Order, SocialStore, Standing } from "./ports.ts";

/** A search that finds more is too wide to be of use, and would have to sort them all. */
const MOST_MATCHES = 100;

export interface Query {
  readonly order: Order;
  /** Part of a realm's or an owner's name. */
  readonly search: string | undefined;
}

/** The public realms, loaded or not. A page starts after a cursor, so a deep one costs no more than the first. */
export class Directory {
  constructor(private readonly store: SocialStore) {}

  async page({ order, search }: Query, after: Cursor | undefined, count: number): Promise<Listing[]> {
    if (search === undefined) return this.store.page(order, after, count);
    const matches = await this.store.search(nameKey(search), MOST_MATCHES);
    return matches
      .filter((listing) => after === undefined || compare(after, cursorAt(listing, order)) < 0)
      .sort((one, other) => compare(cursorAt(one, order), cursorAt(other, order)))
      .slice(0, count);
  }
}

export function cursorAt({ realm, standing }: Listing, order: Order): Cursor {
  const values: Record<Order, number> = {
    popular: standing.score,
    flowers: standing.flowers,
    visits: standing.visits,
    recent: standing.lastVisitAt,
    newest: realm.createdAt,
  };
  return { value: values[order], id: realm.id };
}

/** Negative if `one` comes first. */
export function compare(one: Cursor, other: Cursor): number {
  return other.value - one.value || (one.id === other.id ? 0 : one.id > other.id ? -1 : 1);
}

export function listingOf(realm: RealmState): Listing {
  return { realm: realm.record, ownerName: realm.ownerName, standing: realm.standing };
}

export function standingValues({ flowers, popularity, score, visits, visitors }: Standing): Record<string, string> {
  return {
    flowers: `${flowers}`,
    popularity: `${popularity}`,
    score: `${score}`,
    visits: `${visits}`,
    visitors: `${visitors}`,
  };
}
