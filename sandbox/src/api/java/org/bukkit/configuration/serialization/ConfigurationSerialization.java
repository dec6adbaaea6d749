package org.bukkit.configuration.serialization;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ConfigurationSerialization {
    private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();

    protected ConfigurationSerialization(Class<? extends ConfigurationSerializable> type) {
    }

    public static void registerClass(Class<? extends ConfigurationSerializable> type, String alias) {
        CLASSES.put(alias, type);
    }

    public static ConfigurationSerializable deserializeObject(Map<String, ?> fields) {
        Class<?> type = CLASSES.get(fields.get("=="));
        if (type == null) {
            throw new IllegalArgumentException("Specified class does not exist ('" + fields.get("==") + "')");
        }
        try {
            return (ConfigurationSerializable) type.getMethod("deserialize", Map.class).invoke(null, fields);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot make a " + type, e);
        }
    }
}
