package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.item.SandboxView;
import dev.charmingrealm.sandbox.server.Proxies;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;

/** The part of Player for the window that they have open. */
public final class PlayerMenus {
    private final Windows windows;

    PlayerMenus(Windows windows) {
        this.windows = windows;
    }

    /** Null if a listener refuses. */
    public InventoryView openInventory(Inventory inventory) {
        if (inventory.getType() == InventoryType.PLAYER) {
            throw new NotModelled("opening a player's inventory as a container");
        }
        SandboxInventory top = (SandboxInventory) Proxies.modelOf(inventory);
        SandboxView view = new SandboxView(windows.view().getPlayer(), top, inventory);
        return windows.open(view) ? view : null;
    }

    /** With nothing open, it is the view of the player's own crafting grid. */
    public InventoryView getOpenInventory() {
        return windows.view();
    }

    public void closeInventory() {
        windows.closeAndTell();
    }

    public void updateInventory() {
        windows.resend();
    }

    public ItemStack getItemOnCursor() {
        return new SandboxItem(windows.cursor());
    }

    public void setItemOnCursor(ItemStack stack) {
        windows.setCursor(stack == null ? net.minestom.server.item.ItemStack.AIR : SandboxItem.of(stack).stack);
    }
}
