import { message } from "../../messages/message.ts";
import { typedText } from "../../ownership/typed-text.ts";
import { cursorAt } from "../../social/directory.ts";
import { type Cursor, type Listing, ORDERS } from "../../social/ports.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Action } from "../definition.ts";
import { type Entry, listingEntry } from "../entry.ts";

const LONGEST_SEARCH = 48;

/** The public realms, read a page at a time. */
export class RealmGUIBrowser extends CharmGUIBase {
  /** With one more than the page has room for, if another page follows. */
  private listings: readonly Listing[] = [];
  /** Where each page after the first starts. */
  private readonly cursors: Cursor[] = [];
  private search: string | undefined;
  private flowersLeft = 0;

  override enter(text: string | undefined): void {
    this.search = typedText(text ?? "", LONGEST_SEARCH);
    super.enter(text);
  }

  override list(): readonly Entry[] {
    return this.listings.map((listing) => listingEntry(this.services, listing));
  }

  override async perform(action: Action, entry: Entry): Promise<void> {
    if (action.verb === "search")
      this.services.menus.prompts.ask(this, "argument.name", async (text) => this.enter(text));
    else if (action.verb === "clear-search") this.enter(undefined);
    else await super.perform(action, entry);
  }

  protected override async load(): Promise<void> {
    const { directory, flowers } = this.services.social;
    const { page, search } = this;
    const order = this.selection(ORDERS);
    const room = this.roomFor("LIST");
    const [listings, flowersLeft] = await Promise.all([
      directory.page({ order, search }, page === 0 ? undefined : this.cursors[page - 1], room + 1),
      // A turn of the page waits for one query alone.
      page === this.skippedPages ? flowers.leftFor(this.viewerId) : Promise.resolve(this.flowersLeft),
    ]);
    if (listings.length === 0 && page > 0) {
      // The realms that were here have closed meanwhile.
      this.page = page - 1;
      return this.load();
    }
    if (listings.length > room) this.cursors[page] = cursorAt(listings[room - 1], order);
    this.listings = listings;
    this.skippedPages = page;
    this.flowersLeft = flowersLeft;
  }

  protected override describe(): Entry {
    const order = message(`order.${this.selection(ORDERS)}`);
    return {
      values: {
        selection: this.search === undefined ? order : message("title.search", { search: this.search }),
        search: this.search ?? "",
        "flowers-left": `${this.flowersLeft}`,
      },
      conditions: { searching: this.search !== undefined },
    };
  }
}
