package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Forwarder;
import java.lang.reflect.InvocationHandler;

@SuppressWarnings({"deprecation", "overloads"})
public abstract class CraftWorld extends Forwarder implements org.bukkit.World {
    private final WorldServer handle = new WorldServer(this);

    public CraftWorld(InvocationHandler calls) {
        super(calls);
    }

    public WorldServer getHandle() {
        return handle;
    }
}
