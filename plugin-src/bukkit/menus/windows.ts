import { UUID } from "java:java.util";
import { Material } from "java:org.bukkit";
import { HumanEntity, Player } from "java:org.bukkit.entity";
import { Inventory, ItemStack } from "java:org.bukkit.inventory";
import type { Icon, MenuWindow } from "../../core/menus/ports.ts";
import type { Message } from "../../core/messages/message.ts";
import type { Host } from "../host.ts";
import type { Icons } from "./icons.ts";

/** The menus that are open. Each is known by its inventory, so closing an old one never ends a newer one. */
export class Windows {
  private readonly byInventory = new Map<Inventory, OpenWindow>();

  constructor(
    readonly host: Host,
    readonly icons: Icons,
  ) {}

  open(player: Player, title: string, icons: readonly (Icon | undefined)[]): OpenWindow | undefined {
    const inventory = this.host.server.createInventory(null, icons.length, title);
    const stacks = new Map<Icon, ItemStack>();
    icons.forEach((icon, slot) => {
      if (icon === undefined) return;
      if (!stacks.has(icon)) stacks.set(icon, this.icons.stackOf(icon));
      inventory.setItem(slot, stacks.get(icon)!);
    });
    const window = new OpenWindow(this, player.getUniqueId(), inventory);
    this.show(player, inventory, window);
    return window.isOpen() ? window : undefined;
  }

  showing(inventory: Inventory): OpenWindow | undefined {
    return this.byInventory.get(inventory);
  }

  /** The inventory is guarded from before any listener hears of it. */
  show(player: Player, inventory: Inventory, window: OpenWindow): void {
    this.byInventory.set(inventory, window);
    if (player.openInventory(inventory) === null) this.forget(inventory);
  }

  forget(inventory: Inventory): void {
    this.byInventory.delete(inventory);
  }

  forgetAllOf(player: HumanEntity): void {
    for (const [inventory, window] of [...this.byInventory]) {
      if (window.playerId.equals(player.getUniqueId())) this.forget(inventory);
    }
  }

  /** Once the plugin is disabled nothing guards a menu, and its icons could be taken. */
  closeAll(): void {
    for (const window of [...this.byInventory.values()]) window.close();
    this.byInventory.clear();
  }
}

export class OpenWindow implements MenuWindow {
  constructor(
    private readonly windows: Windows,
    readonly playerId: UUID,
    private inventory: Inventory,
  ) {}

  isOpen(): boolean {
    return this.viewer() !== undefined;
  }

  word(text: Message): string {
    const player = this.player();
    return player === null ? "" : this.windows.host.chat.legacyText(player, text);
  }

  show(slot: number, icon: Icon | undefined): void {
    this.inventory.setItem(slot, icon === undefined ? null : this.windows.icons.stackOf(icon));
  }

  retitle(title: string): boolean {
    const player = this.viewer();
    return player !== undefined && this.windows.host.adapters.use("titles", (it) => it.retitle(player, title)) === true;
  }

  holdsItem(): boolean {
    return this.player()?.getItemOnCursor().getType() !== Material.AIR;
  }

  reopen(title: string): void {
    const player = this.viewer();
    if (player === undefined) return;
    const inventory = this.windows.host.server.createInventory(null, this.inventory.getSize(), title);
    inventory.setContents(this.inventory.getContents());
    this.inventory = inventory;
    this.windows.show(player, inventory, this);
  }

  close(): void {
    this.viewer()?.closeInventory();
  }

  /** The player, if this is what they have open. */
  private viewer(): Player | undefined {
    const player = this.player();
    const isViewing = player !== null && this.windows.showing(player.getOpenInventory().getTopInventory()) === this;
    return isViewing ? player : undefined;
  }

  private player(): Player | null {
    return this.windows.host.server.getPlayer(this.playerId);
  }
}
