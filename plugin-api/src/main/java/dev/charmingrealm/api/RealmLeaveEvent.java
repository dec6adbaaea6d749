package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.HandlerList;

/** A player has left a realm for another world, or is logging out in it. */
public final class RealmLeaveEvent extends RealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Player player;

    public RealmLeaveEvent(UUID realmId, Player player) {
        super(realmId);
        this.player = player;
    }

    public Player getPlayer() {
        return player;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
