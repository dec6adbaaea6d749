package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.minestom.server.inventory.AbstractInventory;
import org.bukkit.Location;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;

/** Models Inventory, for reading. `slots` starts with its storage; the place and the holder may be null. */
public record SandboxInventory(AbstractInventory slots, int storageSize, InventoryType getType, Location getLocation,
        InventoryHolder getHolder) {
    public Inventory api() {
        return getType == InventoryType.PLAYER ? Proxies.of(PlayerInventory.class, this)
            : Proxies.of(Inventory.class, this);
    }

    public int getSize() {
        return storageSize;
    }

    public ItemStack[] getStorageContents() {
        return IntStream.range(0, storageSize).mapToObj(slot -> SandboxItem.orNull(slots.getItemStack(slot)))
            .toArray(ItemStack[]::new);
    }

    public int firstEmpty() {
        return Arrays.asList(getStorageContents()).indexOf(null);
    }

    /** How many of the stack's kind still fit. */
    public int roomFor(SandboxItem stack) {
        return Arrays.stream(getStorageContents())
            .mapToInt(held -> held == null ? stack.getMaxStackSize()
                : held.isSimilar(stack) ? stack.getMaxStackSize() - held.getAmount() : 0)
            .sum();
    }
}
