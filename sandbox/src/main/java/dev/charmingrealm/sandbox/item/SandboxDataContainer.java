package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.boot.NotModelled;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.bukkit.NamespacedKey;
import org.bukkit.persistence.PersistentDataType;

/** Models PersistentDataContainer, for strings. */
public final class SandboxDataContainer {
    private final Supplier<CompoundBinaryTag> read;
    private final Consumer<CompoundBinaryTag> write;

    public SandboxDataContainer(Supplier<CompoundBinaryTag> read, Consumer<CompoundBinaryTag> write) {
        this.read = read;
        this.write = write;
    }

    public Object get(NamespacedKey key, PersistentDataType<?, ?> type) {
        return has(key, type) ? read.get().getString(key.toString()) : null;
    }

    public boolean has(NamespacedKey key, PersistentDataType<?, ?> type) {
        requireString(type);
        return read.get().get(key.toString()) instanceof StringBinaryTag;
    }

    public void set(NamespacedKey key, PersistentDataType<?, ?> type, Object value) {
        requireString(type);
        if (value == null) {
            throw new IllegalArgumentException("The provided value cannot be null");
        }
        write.accept(read.get().putString(key.toString(), (String) value));
    }

    public void remove(NamespacedKey key) {
        write.accept(read.get().remove(key.toString()));
    }

    private static void requireString(PersistentDataType<?, ?> type) {
        if (type != PersistentDataType.STRING) {
            throw new NotModelled("any PersistentDataType but STRING");
        }
    }
}
