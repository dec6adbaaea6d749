package org.bukkit.plugin;

public abstract class PluginBase implements Plugin {
    public PluginBase() {
    }

    @Override
    public final String getName() {
        return getDescription().getName();
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Plugin plugin && plugin.getName().equals(getName());
    }

    @Override
    public final int hashCode() {
        return getName().hashCode();
    }
}
