package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;

/** The part of Server for inventories that belong to no block. */
public final class ServerMenus {
    private static final int ROW = 9;
    private static final int MOST_ROWS = 6;

    public Inventory createInventory(InventoryHolder holder, int size) {
        return createInventory(holder, size, "Chest");
    }

    public Inventory createInventory(InventoryHolder holder, int size, String title) {
        if (size < ROW || size > ROW * MOST_ROWS || size % ROW != 0) {
            throw new IllegalArgumentException(
                "Size for custom inventory must be a multiple of 9 between 9 and 54 slots (got " + size + ")");
        }
        return create(holder, InventoryType.CHEST, "CHEST_" + size / ROW + "_ROW", title);
    }

    public Inventory createInventory(InventoryHolder holder, InventoryType type, String title) {
        return create(holder, type, switch (type) {
            case CHEST, BARREL, ENDER_CHEST, SHULKER_BOX -> "CHEST_3_ROW";
            case DISPENSER, DROPPER -> "WINDOW_3X3";
            case HOPPER -> "HOPPER";
            default -> throw new NotModelled("a custom inventory of the type " + type);
        }, title);
    }

    private static Inventory create(InventoryHolder holder, InventoryType type, String shape, String title) {
        if (title == null) {
            throw new IllegalArgumentException("title cannot be null");
        }
        var slots = new net.minestom.server.inventory.Inventory(
            net.minestom.server.inventory.InventoryType.valueOf(shape), title);
        return new SandboxInventory(slots, slots.getSize(), type, null, holder).api();
    }
}
