import { message, type Message } from "../messages/message.ts";
import type { Ports } from "../ports.ts";
import { RecentMap } from "../recent-map.ts";
import { currentName } from "../renames.ts";
import type { Button } from "./BaseButtonFactory.ts";
import { type MenuText, textMessage } from "./definition.ts";
import { STAND_IN_ITEM } from "./files/read-look.ts";
import type { Icon } from "./ports.ts";
import { tooltipLines } from "./tooltip.ts";

const [WHITE, GREY] = ["§f", "§7"];

/** Turns buttons into icons: their colours, their placeholders, and a material that this server has. */
export class Painter {
  private readonly tooltips = new RecentMap<readonly string[]>(2000);
  private readonly reported = new Set<string>();
  private known: ReadonlySet<string> | undefined;

  constructor(private readonly ports: Ports) {}

  get items(): ReadonlySet<string> {
    this.known ??= new Set(this.ports.ownership.items.names());
    return this.known;
  }

  paint(viewerId: string, { look, entry, lock }: Button): Icon {
    const values = entry.values ?? {};
    const linesOf = (text: MenuText | undefined, colour: string): readonly string[] =>
      text === undefined ? [] : this.linesOf(viewerId, textMessage(text, values), colour);
    const heading = linesOf(look.name, WHITE);
    const locked = lock === undefined ? [] : this.linesOf(viewerId, message("lock.line", { reason: lock }), GREY);
    // Hints on clicks would only mislead while it is locked.
    const lore = [...heading.slice(1), ...(lock === undefined ? linesOf(look.lore, GREY) : locked)];
    const ownerId = entry.realm?.roster.ownerId;
    const headOf = look.head === "viewer" ? viewerId : look.head === "owner" ? ownerId : entry.headOf;
    return {
      material: this.materialOf(look.item ?? (look.head === undefined ? entry.item : "PLAYER_HEAD") ?? STAND_IN_ITEM),
      amount: Math.min(Math.max(look.amount ?? entry.amount ?? 1, 1), 64),
      // An item with no name would show its material's.
      name: heading.length === 0 || /^(§.)*$/.test(heading[0]) ? `${WHITE} ` : heading[0],
      lore,
      modelData: look.modelData,
      glows: look.glows,
      headOf,
      stack: look.item === undefined ? entry.stack : undefined,
    };
  }

  private linesOf(viewerId: string, text: Message, colour: string): readonly string[] {
    const worded = this.ports.menus.word(viewerId, text);
    if (worded === "") return [];
    const lines = this.tooltips.get(colour + worded) ?? tooltipLines(worded, colour);
    this.tooltips.set(colour + worded, lines);
    return lines;
  }

  /** A realm's icon is stored by name, and the server may have changed its version since. */
  private materialOf(name: string): string {
    const material = currentName(name, this.items);
    if (material !== undefined) return material;
    if (!this.reported.has(name))
      this.ports.log.warn(message("file.unknown-icon", { name: name.toLowerCase(), hint: "" }));
    this.reported.add(name);
    return STAND_IN_ITEM;
  }
}
