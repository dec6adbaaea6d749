package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Forwarder;
import java.lang.reflect.InvocationHandler;
import org.bukkit.Server;

public abstract class CraftServer extends Forwarder implements Server {
    private final DedicatedServer handle = new DedicatedServer();

    public CraftServer(InvocationHandler calls) {
        super(calls);
    }

    public DedicatedServer getServer() {
        return handle;
    }
}
