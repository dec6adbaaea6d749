package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.item.SandboxItemFactory;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.OfflinePlayer;
import org.bukkit.entity.Player;
import org.bukkit.inventory.ItemFactory;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.ServicePriority;
import org.bukkit.plugin.ServicesManager;

/** The part of Server for services, items and offline players. */
public final class ServerServices {
    private final Sandbox sandbox;
    private final ServicesManager services = Proxies.of(ServicesManager.class, new Services());
    private final ItemFactory items = Proxies.of(ItemFactory.class, new SandboxItemFactory());

    ServerServices(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public ServicesManager getServicesManager() {
        return services;
    }

    public ItemFactory getItemFactory() {
        return items;
    }

    public OfflinePlayer getOfflinePlayer(UUID id) {
        Optional<OfflinePlayer> online = sandbox.players.find(id).map(SandboxPlayer::api);
        return online.orElseGet(() -> Proxies.of(OfflinePlayer.class, new Absent(sandbox, id)));
    }

    private record Absent(Sandbox sandbox, UUID getUniqueId) {
        public Player getPlayer() {
            return sandbox.players.find(getUniqueId).map(SandboxPlayer::api).orElse(null);
        }

        public boolean isOnline() {
            return getPlayer() != null;
        }
    }

    private record Registration(Class<?> service, Object provider, Plugin plugin, ServicePriority priority) {
    }

    private static final class Services {
        private final List<Registration> registrations = new CopyOnWriteArrayList<>();

        public void register(Class<?> service, Object provider, Plugin plugin, ServicePriority priority) {
            registrations.add(new Registration(service, provider, plugin, priority));
        }

        /** The provider of the highest priority, or null. */
        public Object load(Class<?> service) {
            return registrations.stream()
                .filter(registration -> registration.service() == service)
                .max(Comparator.comparing(Registration::priority))
                .map(Registration::provider)
                .orElse(null);
        }

        public void unregisterAll(Plugin plugin) {
            registrations.removeIf(registration -> registration.plugin().equals(plugin));
        }
    }
}
