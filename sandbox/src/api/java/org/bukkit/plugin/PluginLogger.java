package org.bukkit.plugin;

import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

public class PluginLogger extends Logger {
    private final String prefix;

    public PluginLogger(Plugin plugin) {
        super(plugin.getClass().getName(), null);
        prefix = "[" + Objects.requireNonNullElse(plugin.getDescription().getPrefix(), plugin.getName()) + "] ";
        setParent(plugin.getServer().getLogger());
        setLevel(Level.ALL);
    }

    @Override
    public void log(LogRecord entry) {
        entry.setMessage(prefix + entry.getMessage());
        super.log(entry);
    }
}
