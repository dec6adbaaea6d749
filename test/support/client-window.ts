import nbt, { type NBT } from "prismarine-nbt";
import type { Bot } from "mineflayer";

interface Slot {
  readonly present: boolean;
  readonly itemId: number;
  readonly itemCount: number;
  readonly nbtData?: NBT;
}

type Text = string | { readonly text?: string; readonly extra?: readonly Text[] };

export interface OpenWindow {
  readonly id: number;
  /** Its number in the game's registry: chests of one to six rows are 0 to 5. */
  readonly type: number;
  /** Without its colours. */
  readonly title: string;
  /** The slots that are not empty, by number, such as `stone x3`. The player's own come after the container's. */
  items: Record<number, string>;
  cursor: string | undefined;
}

export interface ItemTag {
  readonly display?: { readonly Name?: string; readonly Lore?: readonly string[] };
  readonly [key: string]: unknown;
}

/** The JSON of each line. */
export function tooltipOf({ display = {} }: ItemTag = {}): string[] {
  return [...(display.Name === undefined ? [] : [display.Name]), ...(display.Lore ?? [])];
}

const CURSOR_WINDOW = -1;

/** The open container as the game's client has it: each title packet gives a new screen, empty until it is filled. */
export class ClientWindow {
  current: OpenWindow | undefined;
  /** How often the server has closed one. */
  closings = 0;
  /** The tag of each item of `current`. */
  tags: Record<number, ItemTag> = {};
  /** The title of `current`, with its colours. */
  titleJson = "";

  constructor(private readonly bot: Bot) {
    const client = bot._client;
    client.on("open_window", ({ windowId: id, inventoryType: type, windowTitle }) => {
      this.tags = {};
      this.titleJson = windowTitle;
      this.current = { id, type, title: plainText(JSON.parse(windowTitle)), items: {}, cursor: undefined };
    });
    client.on("window_items", ({ windowId, items, carriedItem }) => {
      if (this.current === undefined || this.current.id !== windowId) return;
      this.current.cursor = this.describe(carriedItem);
      (items as Slot[]).forEach((item, slot) => this.put(slot, item));
    });
    client.on("set_slot", ({ windowId, slot, item }) => {
      if (this.current === undefined) return;
      if (windowId === CURSOR_WINDOW) this.current.cursor = this.describe(item);
      else if (windowId === this.current.id) this.put(slot, item);
    });
    client.on("close_window", () => {
      this.closings++;
      this.current = undefined;
    });
    client.on("respawn", () => (this.current = undefined));
  }

  /** An item's name and lore, without colours. */
  linesAt(slot: number): string[] {
    return tooltipOf(this.tags[slot]).map((line) => plainText(JSON.parse(line)));
  }

  /** A left click, unless the protocol's numbers say otherwise. Nothing moves until the server says so. */
  click(slot: number, mode = 0, mouseButton = 0): void {
    const click = { slot, mouseButton, mode, stateId: 0, changedSlots: [], cursorItem: { present: false } };
    this.bot._client.write("window_click", { windowId: this.current?.id ?? 0, ...click });
  }

  close(): void {
    this.bot._client.write("close_window", { windowId: this.current?.id ?? 0 });
    this.current = undefined;
  }

  private put(slot: number, item: Slot): void {
    const stack = this.describe(item);
    this.tags[slot] = item.nbtData ? nbt.simplify(item.nbtData) : {};
    if (stack === undefined) Reflect.deleteProperty(this.current!.items, slot);
    else this.current!.items[slot] = stack;
  }

  private describe({ present, itemId, itemCount }: Slot): string | undefined {
    return present ? `${this.bot.registry.items[itemId].name} x${itemCount}` : undefined;
  }
}

export function plainText(component: Text): string {
  return typeof component === "string"
    ? component
    : (component.text ?? "") + (component.extra ?? []).map(plainText).join("");
}
