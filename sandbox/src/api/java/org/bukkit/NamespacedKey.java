package org.bukkit;

import java.util.Locale;
import org.bukkit.plugin.Plugin;

public final class NamespacedKey {
    private static final int LENGTH_LIMIT = 256;

    private final String namespace;
    private final String key;

    public NamespacedKey(String namespace, String key) {
        this.namespace = namespace;
        this.key = key;
        if (!toString().matches("[a-z0-9._-]+:[a-z0-9/._-]+") || toString().length() >= LENGTH_LIMIT) {
            throw new IllegalArgumentException("Invalid key: " + this);
        }
    }

    public NamespacedKey(Plugin plugin, String key) {
        this(plugin.getName().toLowerCase(Locale.ROOT), key.toLowerCase(Locale.ROOT));
    }

    public String getNamespace() {
        return namespace;
    }

    public String getKey() {
        return key;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NamespacedKey && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return namespace + ":" + key;
    }
}
