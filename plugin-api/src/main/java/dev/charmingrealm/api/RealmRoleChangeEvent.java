package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.event.HandlerList;

/** A player's role is about to change. A transfer comes as the heir's change to OWNER. */
public final class RealmRoleChangeEvent extends CancellableRealmEvent {
    private static final HandlerList HANDLERS = new HandlerList();

    private final UUID playerId;
    private final Role from;
    private final Role to;

    public RealmRoleChangeEvent(UUID realmId, UUID playerId, Role from, Role to) {
        super(realmId);
        this.playerId = playerId;
        this.from = from;
        this.to = to;
    }

    public UUID getPlayerId() {
        return playerId;
    }

    public Role getFrom() {
        return from;
    }

    public Role getTo() {
        return to;
    }

    public static HandlerList getHandlerList() {
        return HANDLERS;
    }

    @Override
    public HandlerList getHandlers() {
        return HANDLERS;
    }
}
