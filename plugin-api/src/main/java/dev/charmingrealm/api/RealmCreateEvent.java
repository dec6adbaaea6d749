package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.HandlerList;

/** A player who is online is about to get a realm with this id. Nothing has been written or paid yet. */
public final class RealmCreateEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final Player player;
    private final String preset;

    public RealmCreateEvent(UUID realmId, Player player, String preset) {
        super(realmId);
        this.player = player;
        this.preset = preset;
    }

    public Player getPlayer() {
        return player;
    }

    public String getPreset() {
        return preset;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
