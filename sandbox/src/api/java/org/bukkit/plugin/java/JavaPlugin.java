package org.bukkit.plugin.java;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.bukkit.Server;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginCommand;
import org.bukkit.configuration.file.FileConfiguration;
import org.bukkit.configuration.file.YamlConfiguration;
import org.bukkit.plugin.PluginBase;
import org.bukkit.plugin.PluginDescriptionFile;
import org.bukkit.plugin.PluginLogger;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

public abstract class JavaPlugin extends PluginBase {
    private final PluginClassLoader origin;
    private final Logger logger;
    private volatile boolean isEnabled;
    private FileConfiguration config;

    public JavaPlugin() {
        if (!(getClass().getClassLoader() instanceof PluginClassLoader classLoader)) {
            throw new IllegalStateException("JavaPlugin requires " + PluginClassLoader.class.getName());
        }
        if (classLoader.plugin != null) {
            throw new IllegalArgumentException("Plugin already initialized!");
        }
        classLoader.plugin = this;
        origin = classLoader;
        logger = new PluginLogger(this);
    }

    public static <T extends JavaPlugin> T getPlugin(Class<T> type) {
        return type.cast(getProvidingPlugin(type));
    }

    public static JavaPlugin getProvidingPlugin(Class<?> type) {
        if (!(type.getClassLoader() instanceof PluginClassLoader classLoader)) {
            throw new IllegalArgumentException(type + " is not provided by a plugin");
        }
        if (classLoader.plugin == null) {
            throw new IllegalStateException("Cannot get plugin for " + type + " from a static initializer");
        }
        return classLoader.plugin;
    }

    @Override
    public void onLoad() {
    }

    @Override
    public void onEnable() {
    }

    @Override
    public void onDisable() {
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        return false;
    }

    @Override
    public List<String> onTabComplete(CommandSender sender, Command command, String label, String[] args) {
        return null;
    }

    @Override
    public final boolean isEnabled() {
        return isEnabled;
    }

    protected final void setEnabled(boolean shouldBeEnabled) {
        if (isEnabled == shouldBeEnabled) {
            return;
        }
        isEnabled = shouldBeEnabled;
        if (shouldBeEnabled) {
            onEnable();
        } else {
            onDisable();
        }
    }

    /** As on a real server, the folder does not exist until something is saved in it. */
    @Override
    public final File getDataFolder() {
        return new File(origin.jar.getParentFile(), getName());
    }

    @Override
    public final PluginDescriptionFile getDescription() {
        return origin.description;
    }

    @Override
    public final Server getServer() {
        return origin.loader.server;
    }

    @Override
    public Logger getLogger() {
        return logger;
    }

    protected File getFile() {
        return origin.jar;
    }

    protected final ClassLoader getClassLoader() {
        return origin;
    }

    public PluginCommand getCommand(String name) {
        return Stream.of(name, getName() + ":" + name)
            .map(getServer()::getPluginCommand)
            .filter(command -> command != null && command.getPlugin() == this)
            .findFirst()
            .orElse(null);
    }

    @Override
    public InputStream getResource(String name) {
        return origin.getResourceAsStream(name);
    }

    @Override
    public FileConfiguration getConfig() {
        if (config == null) {
            reloadConfig();
        }
        return config;
    }

    /** As on a real server, a file that cannot be read is logged and counts as empty. */
    @Override
    public void reloadConfig() {
        File file = new File(getDataFolder(), "config.yml");
        Object own = null;
        try {
            own = file.exists() ? new Yaml().load(Files.readString(file.toPath())) : null;
        } catch (IOException | YAMLException e) {
            getServer().getLogger().log(Level.SEVERE, "Cannot load " + file, e);
        }
        InputStream shipped = getResource("config.yml");
        Object defaults = shipped == null ? null : new Yaml().load(shipped);
        config = new YamlConfiguration();
        for (Object top : new Object[] {defaults, own}) {
            if (top instanceof Map<?, ?> section) {
                section.forEach((key, value) -> config.set(String.valueOf(key), value));
            }
        }
    }

    @Override
    public void saveDefaultConfig() {
        if (!new File(getDataFolder(), "config.yml").exists()) {
            saveResource("config.yml", false);
        }
    }

    @Override
    public void saveResource(String name, boolean replace) {
        String path = name.replace('\\', '/');
        File target = new File(getDataFolder(), path);
        try (InputStream input = path.isEmpty() ? null : getResource(path)) {
            if (input == null) {
                throw new IllegalArgumentException("The embedded resource '" + path + "' cannot be found in "
                    + origin.jar);
            }
            if (target.exists() && !replace) {
                logger.warning("Could not save " + target + " because " + target.getName() + " already exists.");
                return;
            }
            Files.createDirectories(target.toPath().getParent());
            Files.write(target.toPath(), input.readAllBytes());
        } catch (IOException e) {
            logger.log(Level.SEVERE, "Could not save " + target, e);
        }
    }

    @Override
    public String toString() {
        return getDescription().getFullName();
    }
}
