package dev.charmingrealm.sandbox.api;

import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryCloseEvent;

public final class InventoryCloseEventBodies {
    private InventoryCloseEventBodies() {
    }

    public static HumanEntity getPlayer(InventoryCloseEvent event) {
        return event.getView().getPlayer();
    }
}
