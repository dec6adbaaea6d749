package org.bukkit.configuration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Values by their whole paths. A section is a map, whose entries are set along with it. */
public class MemorySection {
    private final Map<String, Object> values = new HashMap<>();

    protected MemorySection() {
    }

    public void set(String path, Object value) {
        values.put(path, value);
        if (value instanceof Map<?, ?> section) {
            section.forEach((key, inner) -> set(path + "." + key, inner));
        }
    }

    public Object get(String path) {
        return values.get(path);
    }

    public String getString(String path) {
        return get(path) == null ? null : get(path).toString();
    }

    public boolean isList(String path) {
        return get(path) instanceof List;
    }

    public boolean isConfigurationSection(String path) {
        return get(path) instanceof Map;
    }

    public List<String> getStringList(String path) {
        List<?> items = get(path) instanceof List<?> list ? list : List.of();
        return items.stream()
            .filter(item -> item instanceof String || item instanceof Number || item instanceof Boolean)
            .map(Object::toString)
            .toList();
    }
}
