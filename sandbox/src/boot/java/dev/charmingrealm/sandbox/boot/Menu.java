package dev.charmingrealm.sandbox.boot;

import org.bukkit.inventory.InventoryView;

/** A player's window, as the server's internals use it. Their own inventory is number 0. */
public interface Menu {
    int id();

    InventoryView view();

    /** Sends every slot and the cursor. */
    void resend();
}
