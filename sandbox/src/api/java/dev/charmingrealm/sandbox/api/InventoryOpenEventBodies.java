package dev.charmingrealm.sandbox.api;

import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryOpenEvent;

public final class InventoryOpenEventBodies {
    private InventoryOpenEventBodies() {
    }

    public static HumanEntity getPlayer(InventoryOpenEvent event) {
        return event.getView().getPlayer();
    }
}
