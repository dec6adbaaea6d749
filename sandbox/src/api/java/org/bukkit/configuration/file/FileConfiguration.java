package org.bukkit.configuration.file;

import java.util.List;
import java.util.Map;
import org.bukkit.configuration.MemoryConfiguration;

/** Reading alone. A key that the file lacks comes from the defaults, which are the jar's config.yml. */
public abstract class FileConfiguration extends MemoryConfiguration {
    private final Object root;
    private final Object defaults;

    protected FileConfiguration(Object root, Object defaults) {
        this.root = root;
        this.defaults = defaults;
    }

    public Object get(String path) {
        Object own = find(root, path);
        return own == null ? find(defaults, path) : own;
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

    private static Object find(Object top, String path) {
        Object node = top;
        for (String key : path.split("\\.")) {
            node = node instanceof Map<?, ?> section ? section.get(key) : null;
        }
        return node;
    }
}
