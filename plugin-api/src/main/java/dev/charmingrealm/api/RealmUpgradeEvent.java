package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.HandlerList;

/** A player is about to buy this level. Nothing has been paid yet. */
public final class RealmUpgradeEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Player player;
    private final int level;

    public RealmUpgradeEvent(UUID realmId, Player player, int level) {
        super(realmId);
        this.player = player;
        this.level = level;
    }

    public Player getPlayer() {
        return player;
    }

    public int getLevel() {
        return level;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
