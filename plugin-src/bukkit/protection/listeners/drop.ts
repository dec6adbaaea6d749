import { EventHandler, EventPriority } from "java:org.bukkit.event";
import { PlayerDropItemEvent } from "java:org.bukkit.event.player";
import { Inventory, ItemStack } from "java:org.bukkit.inventory";
import { GuardListener } from "../guard.ts";

export class DropListener extends GuardListener {
  @EventHandler({ priority: EventPriority.LOW, ignoreCancelled: true })
  onDropItem(event: PlayerDropItemEvent): void {
    const player = event.getPlayer();
    const drop = event.getItemDrop();
    if (!this.guard.isInRealm(drop)) return;
    // The server puts a refused item back, and destroys it if there is no room, as when a crafting table is closed.
    if (!hasRoomFor(player.getInventory(), drop.getItemStack())) return;
    if (this.guard.refuses(event, player, "drop", drop)) event.setCancelled(true);
  }
}

function hasRoomFor(inventory: Inventory, stack: ItemStack): boolean {
  if (inventory.firstEmpty() >= 0) return true;
  let room = 0;
  for (const held of inventory.getStorageContents()) {
    if (held !== null && held.isSimilar(stack)) room += held.getMaxStackSize() - held.getAmount();
  }
  return room >= stack.getAmount();
}
