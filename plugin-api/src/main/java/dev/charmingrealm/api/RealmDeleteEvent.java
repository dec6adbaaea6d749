package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.event.HandlerList;

/** A realm is about to go to the bin, at its owner's wish, the staff's or the purge's. */
public final class RealmDeleteEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final UUID ownerId;

    public RealmDeleteEvent(UUID realmId, UUID ownerId) {
        super(realmId);
        this.ownerId = ownerId;
    }

    public UUID getOwnerId() {
        return ownerId;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
