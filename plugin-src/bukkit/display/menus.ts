import { UUID } from "java:java.util";
import { Material } from "java:org.bukkit";
import { HumanEntity, Player } from "java:org.bukkit.entity";
import { Inventory, ItemStack } from "java:org.bukkit.inventory";
import type { AdapterChoice } from "../../core/display/adapter-choice.ts";
import type { MenuButton, MenuWindow } from "../../core/display/ports.ts";
import type { Message } from "../../core/messages/message.ts";
import type { Host } from "../host.ts";
import type { Adapter } from "./adapter.ts";

const SLOTS = 9;

/** The menus that are open. Each is known by its inventory, so closing an old one never ends a newer one. */
export class Menus {
  private readonly byInventory = new Map<Inventory, OpenMenu>();

  constructor(
    readonly host: Host,
    readonly adapters: AdapterChoice<Adapter>,
  ) {}

  open(player: Player, title: Message, buttons: readonly MenuButton[]): OpenMenu | undefined {
    const menu = new OpenMenu(this, player.getUniqueId(), buttons);
    menu.reopen(menu.word(title));
    return menu.isOpen() ? menu : undefined;
  }

  showing(inventory: Inventory): OpenMenu | undefined {
    return this.byInventory.get(inventory);
  }

  /** The inventory is guarded from before any listener hears of it. */
  show(player: Player, inventory: Inventory, menu: OpenMenu): void {
    this.byInventory.set(inventory, menu);
    if (player.openInventory(inventory) === null) this.forget(inventory);
  }

  forget(inventory: Inventory): void {
    this.byInventory.delete(inventory);
  }

  forgetAllOf(player: HumanEntity): void {
    for (const [inventory, menu] of [...this.byInventory]) {
      if (menu.playerId.equals(player.getUniqueId())) this.forget(inventory);
    }
  }

  /** Once the plugin is disabled nothing guards a menu, and its icons could be taken. */
  closeAll(): void {
    for (const menu of [...this.byInventory.values()]) menu.viewer()?.closeInventory();
    this.byInventory.clear();
  }
}

export class OpenMenu implements MenuWindow {
  constructor(
    private readonly menus: Menus,
    readonly playerId: UUID,
    readonly buttons: readonly MenuButton[],
  ) {}

  /** The player, if this is what they have open. */
  viewer(): Player | undefined {
    const player = this.player();
    const isViewing = player !== null && this.menus.showing(player.getOpenInventory().getTopInventory()) === this;
    return isViewing ? player : undefined;
  }

  isOpen(): boolean {
    return this.viewer() !== undefined;
  }

  word(text: Message): string {
    const player = this.player();
    return player === null ? "" : this.menus.host.chat.legacyText(player, text);
  }

  retitle(title: string): boolean {
    const player = this.viewer();
    return player !== undefined && this.menus.adapters.use("titles", (it) => it.retitle(player, title)) === true;
  }

  holdsItem(): boolean {
    return this.player()?.getItemOnCursor().getType() !== Material.AIR;
  }

  reopen(title: string): void {
    const player = this.player();
    if (player === null) return;
    const inventory = this.menus.host.server.createInventory(null, SLOTS, title);
    for (const button of this.buttons) inventory.setItem(button.slot, this.iconOf(button));
    this.menus.show(player, inventory, this);
  }

  private iconOf({ icon, label }: MenuButton): ItemStack {
    const item = new ItemStack(Material.valueOf(icon));
    const meta = item.getItemMeta();
    meta?.setDisplayName(this.word(label));
    item.setItemMeta(meta);
    return item;
  }

  private player(): Player | null {
    return this.menus.host.server.getPlayer(this.playerId);
  }
}
