import type { UUID } from "java:java.util";
import { EventHandler, EventPriority, type Listener } from "java:org.bukkit.event";
import {
  ClickType,
  type InventoryClickEvent,
  type InventoryCloseEvent,
  type InventoryCreativeEvent,
  type InventoryDragEvent,
} from "java:org.bukkit.event.inventory";
import type { PlayerQuitEvent } from "java:org.bukkit.event.player";
import type { PluginDisableEvent } from "java:org.bukkit.event.server";
import type { JavaPlugin } from "java:org.bukkit.plugin.java";
import type { CharmGUIHandler } from "../../core/menus/CharmGUIHandler.ts";
import type { ClickKind } from "../../core/menus/ports.ts";
import type { Throttle } from "../../core/pacing/throttle.ts";
import type { Windows } from "./windows.ts";

const KINDS = new Map<ClickType, ClickKind>([
  [ClickType.LEFT, "left"],
  [ClickType.RIGHT, "right"],
  [ClickType.SHIFT_LEFT, "shift-left"],
  [ClickType.SHIFT_RIGHT, "shift-right"],
  [ClickType.DROP, "drop"],
]);

const [HOTBAR_SLOTS, STORAGE_SLOTS] = [9, 36];

/** While a menu is open no click or drag moves anything, so no item can be in it or on the cursor when it closes. */
export class MenuListener implements Listener {
  private readonly outOfStep = new Set<UUID>();

  constructor(
    private readonly plugin: JavaPlugin,
    private readonly windows: Windows,
    private readonly handler: CharmGUIHandler,
    private readonly throttle: Throttle,
  ) {}

  /** First, so that a plugin which acts on clicks sees that this one is cancelled. */
  @EventHandler({ priority: EventPriority.LOWEST })
  onClickFirst(event: InventoryClickEvent): void {
    if (this.windows.showing(event.getInventory()) !== undefined) event.setCancelled(true);
  }

  /** Again, since another plugin may have undone it. */
  @EventHandler({ priority: EventPriority.HIGHEST })
  onClick(event: InventoryClickEvent): void {
    const window = this.windows.showing(event.getInventory());
    if (window === undefined) return;
    event.setCancelled(true);
    const click = event.getClick();
    if (click !== ClickType.LEFT && click !== ClickType.RIGHT) this.resendNextTick(window.playerId);
    const kind = KINDS.get(click);
    const slot = event.getRawSlot();
    const below = slot - event.getInventory().getSize();
    if (kind === undefined || slot < 0 || !this.throttle.admits(window.playerId.toString())) return;
    if (below < 0) void this.handler.click(window.playerId.toString(), window, slot, kind);
    // A window has the hotbar last, and an inventory has it first.
    else void this.handler.choose(window.playerId.toString(), window, (below + HOTBAR_SLOTS) % STORAGE_SLOTS);
  }

  @EventHandler({ priority: EventPriority.HIGHEST })
  onDrag(event: InventoryDragEvent): void {
    if (this.windows.showing(event.getInventory()) !== undefined) event.setCancelled(true);
  }

  /** In creative mode the server believes the client about its slots, so a ghost of an icon would become real. */
  @EventHandler({ priority: EventPriority.HIGHEST })
  onCreative(event: InventoryCreativeEvent): void {
    if (this.windows.icons.isIcon(event.getCursor())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onClose(event: InventoryCloseEvent): void {
    this.windows.forget(event.getInventory());
  }

  @EventHandler({ priority: EventPriority.MONITOR })
  onQuit(event: PlayerQuitEvent): void {
    this.windows.forgetAllOf(event.getPlayer());
  }

  /** The last moment at which this listener is called. */
  @EventHandler
  onDisable(event: PluginDisableEvent): void {
    if (event.getPlugin() === this.plugin) this.windows.closeAll();
  }

  /** The client has already drawn what it expected the click to do. */
  private resendNextTick(playerId: UUID): void {
    if (this.outOfStep.has(playerId)) return;
    this.outOfStep.add(playerId);
    setTimeout(() => {
      this.outOfStep.delete(playerId);
      const player = this.plugin.getServer().getPlayer(playerId);
      if (player === null) return;
      player.updateInventory();
      // That leaves out the off hand while a container is open, whereas setting a slot always sends it.
      const inventory = player.getInventory();
      inventory.setItemInOffHand(inventory.getItemInOffHand());
    });
  }
}
