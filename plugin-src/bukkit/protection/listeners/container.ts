import { Location } from "java:org.bukkit";
import { Entity, HumanEntity } from "java:org.bukkit.entity";
import { EventHandler, EventPriority } from "java:org.bukkit.event";
import {
  InventoryClickEvent,
  InventoryDragEvent,
  InventoryEvent,
  InventoryOpenEvent,
} from "java:org.bukkit.event.inventory";
import { Inventory } from "java:org.bukkit.inventory";
import { isStore } from "../../../core/protection/inventories.ts";
import { GuardListener } from "../guard.ts";

/** Clicks are checked as well as the opening, since a right can be lost while a chest is open. */
export class ContainerListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onOpen(event: InventoryOpenEvent): void {
    if (this.refusesStore(event, event.getPlayer())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onClick(event: InventoryClickEvent): void {
    if (this.refusesStore(event, event.getWhoClicked())) event.setCancelled(true);
  }

  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onDrag(event: InventoryDragEvent): void {
    if (this.refusesStore(event, event.getWhoClicked())) event.setCancelled(true);
  }

  private refusesStore(event: InventoryEvent, viewer: HumanEntity): boolean {
    // A change of world closes every window, so the inventories of other worlds need not be asked anything.
    if (!this.guard.isInRealm(viewer)) return false;
    const inventory = event.getInventory();
    const place = isStore(inventory.getType().name()) ? placeOf(inventory) : null;
    return place !== null && this.guard.refuses(event, viewer, "containers", place);
  }
}

/** `null` for a plugin's menu, which is in no world. */
function placeOf(inventory: Inventory): Location | null {
  const place = inventory.getLocation();
  if (place !== null) return place;
  // A mount's inventory has no place of its own. A menu's holder is often its viewer.
  const holder = inventory.getHolder();
  return holder instanceof Entity && !(holder instanceof HumanEntity) ? holder.getLocation() : null;
}
