package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Menu;
import java.util.List;
import org.bukkit.inventory.Inventory;

public class CraftContainer extends Container {
    private static final int ROW = 9;
    private static final int THREE_ROWS = 2;
    /** The game's registry after the six chests. */
    private static final List<String> AFTER_CHESTS = List.of("DISPENSER", "ANVIL", "BEACON", "BLAST_FURNACE", "BREWING",
        "WORKBENCH", "ENCHANTING", "FURNACE", "GRINDSTONE", "HOPPER", "LECTERN", "LOOM", "MERCHANT", "SHULKER_BOX",
        "SMITHING", "SMOKER", "CARTOGRAPHY", "STONECUTTER");

    public CraftContainer(Menu menu) {
        super(menu);
    }

    public static Containers<?> getNotchInventoryType(Inventory inventory) {
        String type = inventory.getType().name();
        if (type.matches("PLAYER|CHEST|ENDER_CHEST|BARREL")) {
            return Containers.numbered(inventory.getSize() / ROW - 1);
        }
        if (type.matches("CRAFTING|CREATIVE")) {
            throw new IllegalArgumentException("Can't open a " + type + " inventory!");
        }
        int index = AFTER_CHESTS.indexOf(type.replace("DROPPER", "DISPENSER"));
        return Containers.numbered(index < 0 ? THREE_ROWS : Containers.CHESTS + index);
    }
}
