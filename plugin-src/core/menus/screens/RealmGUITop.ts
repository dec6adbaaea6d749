import { message } from "../../messages/message.ts";
import type { Listing } from "../../social/ports.ts";
import { TOP_ORDERS } from "../../social/top-lists.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import { type Entry, listingEntry } from "../entry.ts";

export class RealmGUITop extends CharmGUIBase {
  private listings: readonly Listing[] = [];

  override list(): readonly Entry[] {
    return this.listings.map((listing, index) => {
      const entry = listingEntry(this.services, listing);
      return { ...entry, amount: index + 1, values: { ...entry.values, rank: `${index + 1}` } };
    });
  }

  protected override async load(): Promise<void> {
    this.listings = await this.services.social.topLists.read(this.selection(TOP_ORDERS), this.roomFor("LIST"));
  }

  protected override describe(): Entry {
    return { values: { selection: message(`order.${this.selection(TOP_ORDERS)}`) } };
  }
}
