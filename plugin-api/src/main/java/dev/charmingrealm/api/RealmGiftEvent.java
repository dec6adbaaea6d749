package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.HandlerList;
import org.bukkit.inventory.ItemStack;

/** A player is about to send a gift. The item is a copy. */
public final class RealmGiftEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Player player;
    private final ItemStack item;

    public RealmGiftEvent(UUID realmId, Player player, ItemStack item) {
        super(realmId);
        this.player = player;
        this.item = item;
    }

    public Player getPlayer() {
        return player;
    }

    public ItemStack getItem() {
        return item;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
