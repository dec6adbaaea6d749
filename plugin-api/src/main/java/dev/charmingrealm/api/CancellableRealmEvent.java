package dev.charmingrealm.api;

import java.util.UUID;
import org.bukkit.event.Cancellable;

/** It comes before the act, which may still fail. */
public abstract class CancellableRealmEvent extends RealmEvent implements Cancellable {
    private boolean isCancelled;

    protected CancellableRealmEvent(UUID realmId) {
        super(realmId);
    }

    @Override
    public boolean isCancelled() {
        return isCancelled;
    }

    @Override
    public void setCancelled(boolean isCancelled) {
        this.isCancelled = isCancelled;
    }
}
