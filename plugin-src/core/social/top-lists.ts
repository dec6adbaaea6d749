import { SECOND } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { cursorAt } from "./directory.ts";
import type { Listing } from "./ports.ts";

export const TOP_ORDERS = ["popular", "flowers", "visits"] as const;

export type TopOrder = (typeof TOP_ORDERS)[number];

const RANKS = 100;
const KEEP_FOR = 10 * SECOND;

/** The first public realms by each count. A realm with none has no rank. */
export class TopLists {
  private readonly lists = new Map<TopOrder, readonly Listing[]>();
  private readAt = 0;

  constructor(private readonly services: Services) {}

  async read(order: TopOrder, count = RANKS): Promise<Listing[]> {
    const listings = await this.services.ports.social.store.page(order, undefined, count);
    return listings.filter((listing) => cursorAt(listing, order).value > 0);
  }

  /** As of the last `refresh`. */
  peek(order: TopOrder): readonly Listing[] {
    return this.lists.get(order) ?? [];
  }

  /** Gives whether they were old enough to be read again. */
  async refresh(): Promise<boolean> {
    if (Math.abs(Date.now() - this.readAt) < KEEP_FOR) return false;
    this.readAt = Date.now();
    for (const order of TOP_ORDERS) this.lists.set(order, await this.read(order));
    return true;
  }
}
