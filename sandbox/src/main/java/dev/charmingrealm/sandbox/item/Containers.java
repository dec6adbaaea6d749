package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.server.Proxies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.minestom.server.inventory.Inventory;
import org.bukkit.Location;
import org.bukkit.block.Block;
import org.bukkit.block.Container;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.InventoryHolder;

/** What the chests and their kin of one world hold. They start empty, and are not saved. */
public final class Containers {
    private final Map<List<Integer>, SandboxInventory> byPosition = new HashMap<>();

    /** An empty inventory. It has the shape of a chest unless its type has another. */
    public static SandboxInventory create(InventoryType type, Location place, InventoryHolder holder) {
        Inventory slots = new Inventory(switch (type) {
            case HOPPER -> net.minestom.server.inventory.InventoryType.HOPPER;
            case DISPENSER, DROPPER -> net.minestom.server.inventory.InventoryType.WINDOW_3X3;
            case FURNACE, BLAST_FURNACE, SMOKER -> net.minestom.server.inventory.InventoryType.FURNACE;
            case WORKBENCH -> net.minestom.server.inventory.InventoryType.CRAFTING;
            default -> net.minestom.server.inventory.InventoryType.CHEST_3_ROW;
        }, type.name());
        return new SandboxInventory(slots, slots.getSize(), type, place, holder);
    }

    public Optional<SandboxInventory> at(Block block) {
        return typeOf(block.getType().name()).map(type -> type == InventoryType.WORKBENCH
            ? create(type, block.getLocation(), null)
            : byPosition.computeIfAbsent(keyOf(block),
                key -> create(type, block.getLocation(),
                    Proxies.of(Container.class, Proxies.modelOf(block.getState())))));
    }

    /** For a block that has gone. */
    public Optional<SandboxInventory> remove(Block block) {
        return Optional.ofNullable(byPosition.remove(keyOf(block)));
    }

    private static Optional<InventoryType> typeOf(String block) {
        return Optional.ofNullable(switch (block) {
            case "CHEST", "TRAPPED_CHEST" -> InventoryType.CHEST;
            case "CRAFTING_TABLE" -> InventoryType.WORKBENCH;
            case "BARREL", "HOPPER", "DISPENSER", "DROPPER", "FURNACE", "BLAST_FURNACE", "SMOKER" ->
                InventoryType.valueOf(block);
            default -> block.endsWith("SHULKER_BOX") ? InventoryType.SHULKER_BOX : null;
        });
    }

    private static List<Integer> keyOf(Block block) {
        return List.of(block.getX(), block.getY(), block.getZ());
    }
}
