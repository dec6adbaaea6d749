package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.event.Event;

/** Events come on the main thread of the server where the act is done. */
public abstract class RealmEvent extends Event {
    private final UUID realmId;

    protected RealmEvent(UUID realmId) {
        this.realmId = realmId;
    }

    public UUID getRealmId() {
        return realmId;
    }
}
