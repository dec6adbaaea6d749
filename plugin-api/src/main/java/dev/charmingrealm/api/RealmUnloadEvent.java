package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.event.HandlerList;

/** A realm's world has been saved and unloaded. */
public final class RealmUnloadEvent extends RealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    public RealmUnloadEvent(UUID realmId) {
        super(realmId);
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
