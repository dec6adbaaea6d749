import { words } from "./name-tables.ts";

/** By the names of Bukkit's `InventoryType`. A merchant and a lectern's book have checks of their own. */
const WITHOUT_STORE: ReadonlySet<string> = new Set([
  ...words("CRAFTING CREATIVE PLAYER ENDER_CHEST WORKBENCH ENCHANTING ANVIL SMITHING SMITHING_NEW"),
  ...words("LOOM CARTOGRAPHY GRINDSTONE STONECUTTER MERCHANT LECTERN"),
]);

/** Whether an inventory of this type can hold items that are not its viewer's own. */
export function isStore(inventoryType: string): boolean {
  return !WITHOUT_STORE.has(inventoryType);
}
