package dev.charmingrealm.sandbox.api;

import org.bukkit.Server;

/** The rest of Bukkit forwards to the server. */
public final class BukkitBodies {
    private static volatile Server server;

    private BukkitBodies() {
    }

    public static Server getServer() {
        return server;
    }

    public static void setServer(Server running) {
        if (server != null) {
            throw new UnsupportedOperationException("Cannot redefine singleton Server");
        }
        server = running;
    }
}
