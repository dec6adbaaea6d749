package dev.charmingrealm.sandbox.api;

import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryInteractEvent;

public final class InventoryInteractEventBodies {
    private InventoryInteractEventBodies() {
    }

    public static HumanEntity getWhoClicked(InventoryInteractEvent event) {
        return event.getView().getPlayer();
    }
}
