package org.bukkit.plugin.java;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.Level;
import org.bukkit.Server;
import org.bukkit.event.Event;
import org.bukkit.event.EventException;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.event.server.PluginDisableEvent;
import org.bukkit.event.server.PluginEnableEvent;
import org.bukkit.plugin.EventExecutor;
import org.bukkit.plugin.InvalidDescriptionException;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.RegisteredListener;
import org.bukkit.plugin.UnknownDependencyException;
import org.yaml.snakeyaml.error.YAMLException;

public final class JavaPluginLoader {
    final Server server;

    public JavaPluginLoader(Server server) {
        this.server = server;
    }

    public PluginDescriptionFile getPluginDescription(File file) throws InvalidDescriptionException {
        try (JarFile jar = new JarFile(file)) {
            JarEntry entry = jar.getJarEntry("plugin.yml");
            if (entry == null) {
                throw new FileNotFoundException("Jar does not contain plugin.yml");
            }
            return new PluginDescriptionFile(jar.getInputStream(entry));
        } catch (IOException | YAMLException e) {
            throw new InvalidDescriptionException(e);
        }
    }

    @SuppressWarnings("deprecation")
    public Plugin loadPlugin(File file) throws InvalidPluginException {
        try {
            PluginDescriptionFile description = getPluginDescription(file);
            for (String dependency : description.getDepend()) {
                if (server.getPluginManager().getPlugin(dependency) == null) {
                    throw new UnknownDependencyException("Unknown dependency " + dependency);
                }
            }
            server.getUnsafe().checkSupported(description);
            Class<?> main = Class.forName(description.getMain(), true, new PluginClassLoader(this, description, file));
            if (!JavaPlugin.class.isAssignableFrom(main)) {
                throw new InvalidPluginException("main class `" + main.getName() + "' does not extend JavaPlugin");
            }
            return (Plugin) main.getDeclaredConstructor().newInstance();
        } catch (InvalidDescriptionException | IOException | ReflectiveOperationException | LinkageError e) {
            throw new InvalidPluginException(e);
        }
    }

    public void enablePlugin(Plugin plugin) {
        switchTo(true, plugin);
        server.getPluginManager().callEvent(new PluginEnableEvent(plugin));
    }

    public void disablePlugin(Plugin plugin) {
        server.getPluginManager().callEvent(new PluginDisableEvent(plugin));
        switchTo(false, plugin);
        try {
            ((PluginClassLoader) plugin.getClass().getClassLoader()).close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void switchTo(boolean isEnabled, Plugin plugin) {
        String step = isEnabled ? "Enabling " : "Disabling ";
        String name = plugin.getDescription().getFullName();
        plugin.getLogger().info(step + name);
        try {
            ((JavaPlugin) plugin).setEnabled(isEnabled);
        } catch (Throwable e) {
            server.getLogger().log(Level.SEVERE, "Error occurred while " + step.toLowerCase(Locale.ROOT) + name, e);
        }
    }

    public Map<Class<? extends Event>, Set<RegisteredListener>> createRegisteredListeners(Listener listener,
            Plugin plugin) {
        Map<Class<? extends Event>, Set<RegisteredListener>> byEvent = new HashMap<>();
        String name = plugin.getDescription().getFullName();
        Set<Method> methods = new HashSet<>();
        try {
            Collections.addAll(methods, listener.getClass().getMethods());
            Collections.addAll(methods, listener.getClass().getDeclaredMethods());
        } catch (NoClassDefFoundError e) {
            plugin.getLogger().severe("Plugin " + name + " has failed to register events for " + listener.getClass()
                + " because " + e.getMessage() + " does not exist.");
            return byEvent;
        }
        methods.removeIf(method -> method.isSynthetic() || !method.isAnnotationPresent(EventHandler.class));
        for (Method method : methods) {
            if (method.getParameterCount() != 1 || !Event.class.isAssignableFrom(method.getParameterTypes()[0])) {
                plugin.getLogger().severe(name + " attempted to register an invalid EventHandler method signature "
                    + method);
                continue;
            }
            EventHandler handler = method.getAnnotation(EventHandler.class);
            byEvent.computeIfAbsent(method.getParameterTypes()[0].asSubclass(Event.class), type -> new HashSet<>())
                .add(new RegisteredListener(listener, executorOf(method), handler.priority(), plugin,
                    handler.ignoreCancelled()));
        }
        return byEvent;
    }

    private static EventExecutor executorOf(Method method) {
        method.setAccessible(true);
        return (listener, event) -> {
            try {
                // Events that share a handler list with their superclass arrive here too.
                if (method.getParameterTypes()[0].isInstance(event)) {
                    method.invoke(listener, event);
                }
            } catch (ReflectiveOperationException e) {
                throw new EventException(e instanceof InvocationTargetException ? e.getCause() : e);
            }
        };
    }
}
