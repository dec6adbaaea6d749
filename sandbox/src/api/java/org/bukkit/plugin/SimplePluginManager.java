package org.bukkit.plugin;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import org.bukkit.Server;
import org.bukkit.command.PluginCommandYamlParser;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.event.Event;
import org.bukkit.event.EventPriority;
import org.bukkit.event.HandlerList;
import org.bukkit.event.Listener;
import org.bukkit.permissions.Permission;

public final class SimplePluginManager {
    private final Server server;
    private final SimpleCommandMap commands;
    private final List<Plugin> plugins = new CopyOnWriteArrayList<>();
    private final Map<String, Permission> permissions = Collections.synchronizedMap(new LinkedHashMap<>());
    private PluginLoader loader;

    public SimplePluginManager(Server server, SimpleCommandMap commands) {
        this.server = server;
        this.commands = commands;
    }

    public void registerInterface(Class<? extends PluginLoader> type) {
        try {
            loader = type.getConstructor(Server.class).newInstance(server);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public Plugin[] loadPlugins(File directory) {
        Map<File, PluginDescriptionFile> found = new TreeMap<>();
        for (File jar : directory.listFiles(file -> file.getName().endsWith(".jar"))) {
            try {
                takeUpdate(jar);
                PluginDescriptionFile description = loader.getPluginDescription(jar);
                if (found.values().removeIf(other -> other.getName().equals(description.getName()))) {
                    server.getLogger().severe("Ambiguous plugin name `" + description.getName() + "' in " + directory);
                }
                found.put(jar, description);
            } catch (InvalidDescriptionException e) {
                server.getLogger().log(Level.SEVERE, "Could not load '" + jar + "'", e);
            }
        }
        for (File jar : LoadOrder.of(found)) {
            try {
                plugins.add(loader.loadPlugin(jar));
            } catch (InvalidPluginException | UnknownDependencyException e) {
                server.getLogger().log(Level.SEVERE, "Could not load '" + jar + "'", e);
            }
        }
        return getPlugins();
    }

    public Plugin[] getPlugins() {
        return plugins.toArray(Plugin[]::new);
    }

    public Plugin getPlugin(String name) {
        String wanted = name.replace(' ', '_');
        return plugins.stream().filter(plugin -> plugin.getName().equals(wanted)).findFirst().orElse(null);
    }

    public boolean isPluginEnabled(String name) {
        return isPluginEnabled(getPlugin(name));
    }

    public boolean isPluginEnabled(Plugin plugin) {
        return plugin != null && plugin.isEnabled();
    }

    public void enablePlugin(Plugin plugin) {
        if (!plugin.isEnabled()) {
            commands.registerAll(plugin.getName(), PluginCommandYamlParser.parse(plugin));
            loader.enablePlugin(plugin);
        }
    }

    public void disablePlugins() {
        for (int index = plugins.size() - 1; index >= 0; index--) {
            disablePlugin(plugins.get(index));
        }
    }

    public void clearPlugins() {
        disablePlugins();
        plugins.clear();
        permissions.clear();
    }

    public void disablePlugin(Plugin plugin) {
        if (plugin.isEnabled()) {
            loader.disablePlugin(plugin);
            server.getScheduler().cancelTasks(plugin);
            server.getServicesManager().unregisterAll(plugin);
            HandlerList.unregisterAll(plugin);
            server.getMessenger().unregisterIncomingPluginChannel(plugin);
            server.getMessenger().unregisterOutgoingPluginChannel(plugin);
        }
    }

    public void callEvent(Event event) {
        if (event.isAsynchronous() == server.isPrimaryThread()) {
            String thread = event.isAsynchronous() ? "primary server thread" : "another thread";
            throw new IllegalStateException(
                event.getEventName() + " cannot be triggered asynchronously from " + thread + ".");
        }
        for (RegisteredListener listener : event.getHandlers().getRegisteredListeners()) {
            try {
                if (listener.getPlugin().isEnabled()) {
                    listener.callEvent(event);
                }
            } catch (Throwable e) {
                String plugin = listener.getPlugin().getDescription().getFullName();
                server.getLogger().log(Level.SEVERE, "Could not pass event " + event.getEventName() + " to " + plugin,
                    e);
            }
        }
    }

    public void registerEvents(Listener listener, Plugin plugin) {
        requireEnabled(plugin, listener);
        loader.createRegisteredListeners(listener, plugin).forEach((type, all) -> handlersOf(type).registerAll(all));
    }

    public void registerEvent(Class<? extends Event> type, Listener listener, EventPriority priority,
            EventExecutor executor, Plugin plugin) {
        registerEvent(type, listener, priority, executor, plugin, false);
    }

    public void registerEvent(Class<? extends Event> type, Listener listener, EventPriority priority,
            EventExecutor executor, Plugin plugin, boolean ignoreCancelled) {
        if (listener == null || priority == null || executor == null || plugin == null) {
            throw new IllegalArgumentException("Listener, priority, executor and plugin cannot be null");
        }
        requireEnabled(plugin, type);
        handlersOf(type).register(new RegisteredListener(listener, executor, priority, plugin, ignoreCancelled));
    }

    public Permission getPermission(String name) {
        return permissions.get(name.toLowerCase(Locale.ROOT));
    }

    public void addPermission(Permission permission) {
        String name = permission.getName().toLowerCase(Locale.ROOT);
        if (permissions.putIfAbsent(name, permission) != null) {
            throw new IllegalArgumentException("The permission " + name + " is already defined!");
        }
    }

    public void removePermission(String name) {
        permissions.remove(name.toLowerCase(Locale.ROOT));
    }

    public Set<Permission> getPermissions() {
        return new LinkedHashSet<>(Arrays.asList(permissions.values().toArray(new Permission[0])));
    }

    public Set<Permission> getDefaultPermissions(boolean isOp) {
        Set<Permission> granted = getPermissions();
        granted.removeIf(permission -> !permission.getDefault().getValue(isOp));
        return granted;
    }

    private void takeUpdate(File jar) {
        Path update = jar.toPath().resolveSibling(server.getUpdateFolder()).resolve(jar.getName());
        try {
            if (Files.isRegularFile(update)) {
                Files.move(update, jar.toPath(), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireEnabled(Plugin plugin, Object registered) {
        if (!plugin.isEnabled()) {
            throw new IllegalPluginAccessException(
                "Plugin attempted to register " + registered + " while not enabled");
        }
    }

    private static HandlerList handlersOf(Class<?> event) {
        for (Class<?> type = event; type != Event.class; type = type.getSuperclass()) {
            try {
                Method getter = type.getDeclaredMethod("getHandlerList");
                if (!Modifier.isStatic(getter.getModifiers())) {
                    throw new IllegalPluginAccessException("getHandlerList must be static in " + type.getName());
                }
                getter.setAccessible(true);
                return (HandlerList) getter.invoke(null);
            } catch (NoSuchMethodException e) {
                continue;
            } catch (ReflectiveOperationException e) {
                throw new IllegalPluginAccessException(e.toString());
            }
        }
        throw new IllegalPluginAccessException(
            "Unable to find handler list for event " + event.getName() + ". Static getHandlerList method required!");
    }
}
