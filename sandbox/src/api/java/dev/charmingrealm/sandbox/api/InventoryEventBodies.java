package dev.charmingrealm.sandbox.api;

import org.bukkit.event.inventory.InventoryEvent;
import org.bukkit.inventory.Inventory;

public final class InventoryEventBodies {
    private InventoryEventBodies() {
    }

    public static Inventory getInventory(InventoryEvent event) {
        return event.getView().getTopInventory();
    }
}
