package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.World;
import org.bukkit.event.HandlerList;

/** A realm's world is loaded and has its rules. Nobody is in it yet. */
public final class RealmLoadEvent extends RealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final World world;

    public RealmLoadEvent(UUID realmId, World world) {
        super(realmId);
        this.world = world;
    }

    public World getWorld() {
        return world;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
