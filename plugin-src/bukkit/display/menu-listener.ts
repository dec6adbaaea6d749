import { Player } from "java:org.bukkit.entity";
import { EventHandler, EventPriority, Listener } from "java:org.bukkit.event";
import {
  ClickType,
  InventoryClickEvent,
  InventoryCloseEvent,
  InventoryDragEvent,
} from "java:org.bukkit.event.inventory";
import { PlayerQuitEvent } from "java:org.bukkit.event.player";
import { PluginDisableEvent } from "java:org.bukkit.event.server";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import type { MenuButton } from "../../core/display/ports.ts";
import type { Menus, OpenMenu } from "./menus.ts";

/** Lets nothing into or out of a menu, and runs its buttons. */
export class MenuListener implements Listener {
  constructor(
    private readonly plugin: JavaPlugin,
    private readonly menus: Menus,
  ) {}

  /** First, so that a plugin which acts on clicks sees that this one is cancelled. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onClickFirst(event: InventoryClickEvent): void {
    this.refuse(event);
  }

  /** Again, since another plugin may have undone it. */
  @EventHandler({ priority: EventPriority.HIGHEST })
  onClick(event: InventoryClickEvent): void {
    const menu = this.refuse(event);
    const player = event.getWhoClicked();
    if (menu === undefined || !(player instanceof Player)) return;
    const button = isPlain(event) ? menu.buttons.find(({ slot }) => slot === event.getRawSlot()) : undefined;
    // The API forbids opening and closing inventories during a click.
    this.plugin
      .getServer()
      .getScheduler()
      .runTask(this.plugin, () => this.afterClick(player, menu, button));
  }

  @EventHandler({ priority: EventPriority.HIGHEST })
  onDrag(event: InventoryDragEvent): void {
    const inventory = event.getInventory();
    if (this.menus.showing(inventory) === undefined) return;
    if ([...event.getRawSlots()].some((slot) => slot < inventory.getSize())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onClose(event: InventoryCloseEvent): void {
    this.menus.forget(event.getInventory());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.menus.forgetAllOf(event.getPlayer());
  }

  /** The last moment at which this listener is called. */
  @EventHandler
  onDisable(event: PluginDisableEvent): void {
    if (event.getPlugin() === this.plugin) this.menus.closeAll();
  }

  /** Returns the menu if the click is cancelled. A plain click in the player's own slots cannot reach the menu's. */
  private refuse(event: InventoryClickEvent): OpenMenu | undefined {
    const inventory = event.getInventory();
    const menu = this.menus.showing(inventory);
    if (menu === undefined || (isPlain(event) && event.getRawSlot() >= inventory.getSize())) return undefined;
    event.setCancelled(true);
    return menu;
  }

  private afterClick(player: Player, menu: OpenMenu, button: MenuButton | undefined): void {
    if (!player.isOnline()) return;
    const isPressed = button !== undefined && menu.isOpen();
    if (isPressed && button.closesMenu) player.closeInventory();
    // The client has already drawn what it expected the click to do.
    player.updateInventory();
    if (isPressed) this.plugin.getCommand("realm")?.execute(player, "realm", [button.command]);
  }
}

function isPlain(event: InventoryClickEvent): boolean {
  return event.getClick() === ClickType.LEFT || event.getClick() === ClickType.RIGHT;
}
