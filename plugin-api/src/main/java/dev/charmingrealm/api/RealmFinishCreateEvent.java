package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.World;
import org.bukkit.event.HandlerList;

/** A new realm is loaded and recorded. Its owner has not been taken there yet, and may be offline. */
public final class RealmFinishCreateEvent extends RealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final World world;
    private final UUID ownerId;
    private final String preset;

    public RealmFinishCreateEvent(UUID realmId, World world, UUID ownerId, String preset) {
        super(realmId);
        this.world = world;
        this.ownerId = ownerId;
        this.preset = preset;
    }

    public World getWorld() {
        return world;
    }

    public UUID getOwnerId() {
        return ownerId;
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
