package org.bukkit.event;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.RegisteredListener;

public class HandlerList {
    private static final List<HandlerList> ALL = new CopyOnWriteArrayList<>();

    private final List<RegisteredListener> listeners = new ArrayList<>();

    public HandlerList() {
        ALL.add(this);
    }

    public static void unregisterAll(Plugin plugin) {
        ALL.forEach(list -> list.unregister(plugin));
    }

    public static void unregisterAll(Listener listener) {
        ALL.forEach(list -> list.unregister(listener));
    }

    public synchronized void register(RegisteredListener listener) {
        if (listeners.contains(listener)) {
            throw new IllegalStateException("This listener is already registered");
        }
        listeners.add(listener);
        listeners.sort(Comparator.comparing(RegisteredListener::getPriority));
    }

    public void registerAll(Collection<RegisteredListener> added) {
        added.forEach(this::register);
    }

    public synchronized void unregister(RegisteredListener listener) {
        listeners.remove(listener);
    }

    public synchronized void unregister(Plugin plugin) {
        listeners.removeIf(registered -> registered.getPlugin().equals(plugin));
    }

    public synchronized void unregister(Listener listener) {
        listeners.removeIf(registered -> registered.getListener().equals(listener));
    }

    public RegisteredListener[] getRegisteredListeners() {
        synchronized (this) {
            return listeners.toArray(RegisteredListener[]::new);
        }
    }
}
