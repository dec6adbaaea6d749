package dev.charmingrealm.sandbox.api;

import java.util.Set;
import org.bukkit.event.inventory.InventoryDragEvent;

public final class InventoryDragEventBodies {
    private InventoryDragEventBodies() {
    }

    public static Set<Integer> getRawSlots(InventoryDragEvent event) {
        return event.getNewItems().keySet();
    }
}
