package com.comphenix.protocol.injector;

import com.comphenix.protocol.PacketType;
import com.comphenix.protocol.ProtocolManager;
import com.comphenix.protocol.events.ListenerPriority;
import com.comphenix.protocol.events.PacketContainer;
import com.comphenix.protocol.events.PacketEvent;
import com.comphenix.protocol.events.PacketListener;
import com.comphenix.protocol.utility.Internals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.logging.Level;
import org.bukkit.Bukkit;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/** Listeners hear the packets that go through the internals: every window that opens, and whatever plugins send. */
public final class PacketFilterManager implements ProtocolManager {
    private final Plugin library;
    private final List<PacketListener> listeners = new CopyOnWriteArrayList<>();
    /** The packet being sent past all listeners but monitors. */
    private Object unfiltered;

    public PacketFilterManager(Plugin library) {
        this.library = library;
        BiPredicate<Player, Object> filter = this::mayPass;
        Internals.call(() -> Class.forName("dev.charmingrealm.sandbox.boot.Outgoing")
            .getMethod("filterWith", BiPredicate.class).invoke(null, filter));
    }

    @Override
    public PacketContainer createPacket(PacketType type) {
        return new PacketContainer(type);
    }

    @Override
    public void sendServerPacket(Player receiver, PacketContainer packet) {
        sendServerPacket(receiver, packet, true);
    }

    @Override
    public void sendServerPacket(Player receiver, PacketContainer packet, boolean filters) {
        if (!putsOff(packet.getHandle(), () -> sendServerPacket(receiver, packet, filters))) {
            unfiltered = filters ? null : packet.getHandle();
            Internals.send(receiver, packet.getHandle());
        }
    }

    @Override
    public void addPacketListener(PacketListener listener) {
        listeners.add(listener);
        listeners.sort(Comparator.comparing(each -> each.getSendingWhitelist().getPriority()));
    }

    @Override
    public void removePacketListener(PacketListener listener) {
        listeners.remove(listener);
    }

    @Override
    public void removePacketListeners(Plugin plugin) {
        listeners.removeIf(listener -> listener.getPlugin() == plugin);
    }

    /** Listeners run on the main thread, so a packet that one waits for leaves a tick late from any other. */
    private boolean putsOff(Object packet, Runnable send) {
        boolean isLate = !Bukkit.isPrimaryThread()
            && listeners.stream().anyMatch(listener -> typeHeard(listener, packet).isPresent());
        if (isLate) {
            Bukkit.getScheduler().runTask(library, send);
        }
        return isLate;
    }

    private boolean mayPass(Player player, Object packet) {
        if (putsOff(packet, () -> Internals.send(player, packet))) {
            return false;
        }
        PacketEvent event = null;
        for (PacketListener listener : listeners) {
            Optional<PacketType> type = typeHeard(listener, packet);
            boolean isMonitor = listener.getSendingWhitelist().getPriority() == ListenerPriority.MONITOR;
            if (type.isPresent() && (isMonitor || packet != unfiltered)) {
                if (event == null) {
                    event = PacketEvent.fromServer(this, new PacketContainer(type.get(), packet), player);
                }
                event.setReadOnly(isMonitor);
                tell(listener, event);
            }
        }
        return event == null || !event.isCancelled();
    }

    private void tell(PacketListener listener, PacketEvent event) {
        try {
            listener.onPacketSending(event);
        } catch (RuntimeException | LinkageError e) {
            library.getLogger().log(Level.SEVERE, "Unhandled exception in a listener of " + listener.getPlugin(), e);
        }
    }

    private static Optional<PacketType> typeHeard(PacketListener listener, Object packet) {
        return listener.getSendingWhitelist().getTypes().stream()
            .filter(type -> type.getPacketClass() == packet.getClass()).findFirst();
    }
}
