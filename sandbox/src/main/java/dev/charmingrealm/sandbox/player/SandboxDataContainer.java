package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.NotModelled;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.bukkit.NamespacedKey;
import org.bukkit.persistence.PersistentDataType;

/** Models PersistentDataContainer, for strings. */
final class SandboxDataContainer {
    CompoundBinaryTag values;

    SandboxDataContainer(CompoundBinaryTag values) {
        this.values = values;
    }

    public Object get(NamespacedKey key, PersistentDataType<?, ?> type) {
        return has(key, type) ? values.getString(key.toString()) : null;
    }

    public boolean has(NamespacedKey key, PersistentDataType<?, ?> type) {
        requireString(type);
        return values.get(key.toString()) instanceof StringBinaryTag;
    }

    public void set(NamespacedKey key, PersistentDataType<?, ?> type, Object value) {
        requireString(type);
        if (value == null) {
            throw new IllegalArgumentException("The provided value cannot be null");
        }
        values = values.putString(key.toString(), (String) value);
    }

    public void remove(NamespacedKey key) {
        values = values.remove(key.toString());
    }

    private static void requireString(PersistentDataType<?, ?> type) {
        if (type != PersistentDataType.STRING) {
            throw new NotModelled("any PersistentDataType but STRING");
        }
    }
}
