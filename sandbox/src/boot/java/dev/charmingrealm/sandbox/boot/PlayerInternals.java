package dev.charmingrealm.sandbox.boot;

import org.bukkit.inventory.Inventory;

/** What the engine tells a player's internals, whose names it cannot know. */
public interface PlayerInternals {
    void connect(Session session, Menu ownInventory);

    void setCurrentMenu(Menu menu);

    /** Through the player's connection, where packet listeners see it. */
    void sendOpenWindow(int id, Inventory top, String title);
}
