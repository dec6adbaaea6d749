package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.HandlerList;

/** A player is about to be teleported into a realm from another world. A login or a respawn raises none. */
public final class RealmEnterEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Player player;

    public RealmEnterEvent(UUID realmId, Player player) {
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
