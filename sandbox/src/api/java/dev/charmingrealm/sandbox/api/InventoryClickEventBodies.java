package dev.charmingrealm.sandbox.api;

import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.ItemStack;

public final class InventoryClickEventBodies {
    private InventoryClickEventBodies() {
    }

    public static Inventory getClickedInventory(InventoryClickEvent event) {
        return event.getView().getInventory(event.getRawSlot());
    }

    public static int getSlot(InventoryClickEvent event) {
        return event.getView().convertSlot(event.getRawSlot());
    }

    public static ItemStack getCurrentItem(InventoryClickEvent event) {
        return event.getView().getItem(event.getRawSlot());
    }

    public static ItemStack getCursor(InventoryClickEvent event) {
        return event.getView().getCursor();
    }
}
