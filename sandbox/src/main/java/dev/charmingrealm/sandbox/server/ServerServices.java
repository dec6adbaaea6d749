package dev.charmingrealm.sandbox.server;

import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.ServicesManager;

/** The part of Server for services, items and offline players. */
public final class ServerServices {
    private final Sandbox sandbox;

    ServerServices(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public ServicesManager getServicesManager() {
        return Proxies.of(ServicesManager.class, new NoServices());
    }

    private static final class NoServices {
        public void unregisterAll(Plugin plugin) {
        }
    }
}
