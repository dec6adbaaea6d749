package dev.charmingrealm.sandbox.api;

import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

public final class InventoryViewBodies {
    private static final int HOTBAR = 9;
    private static final int STORAGE = 36;
    private static final int ARMOUR = 4;
    private static final int OFF_HAND = 40;

    private InventoryViewBodies() {
    }

    public static void close(InventoryView view) {
        view.getPlayer().closeInventory();
    }

    public static ItemStack getCursor(InventoryView view) {
        return view.getPlayer().getItemOnCursor();
    }

    public static void setCursor(InventoryView view, ItemStack stack) {
        view.getPlayer().setItemOnCursor(stack);
    }

    public static Inventory getInventory(InventoryView view, int rawSlot) {
        if (rawSlot < 0) {
            return null;
        }
        return rawSlot < view.getTopInventory().getSize() ? view.getTopInventory() : view.getBottomInventory();
    }

    /** From a slot of the window to one of its inventory. The player's own window has armour and the off hand too. */
    public static int convertSlot(InventoryView view, int rawSlot) {
        int slot = rawSlot - view.getTopInventory().getSize();
        if (slot < 0) {
            return rawSlot;
        }
        if (view.getType() == InventoryType.CRAFTING) {
            if (slot < ARMOUR) {
                return OFF_HAND - 1 - slot;
            }
            slot -= ARMOUR;
        }
        return slot == STORAGE ? OFF_HAND : (slot + HOTBAR) % STORAGE;
    }

    public static ItemStack getItem(InventoryView view, int rawSlot) {
        return rawSlot < 0 ? null : view.getInventory(rawSlot).getItem(view.convertSlot(rawSlot));
    }
}
