package dev.charmingrealm.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.bukkit.Material;

/** One button of a list. */
public final class MenuEntry {
    private final String id;
    private final Material item;
    private final Map<String, String> values = new HashMap<>();

    /** Actions get the id as {@code {id}}. It becomes part of a command, so it is one word. */
    public MenuEntry(String id, Material item) {
        if (!id.matches("[\\w.:-]+")) {
            throw new IllegalArgumentException("An entry's id has only letters, digits and _ . : - but is: " + id);
        }
        this.id = id;
        this.item = item;
    }

    /** The button's texts get it as {@code {name}}. It is shown as it is, and never read as markup. */
    public MenuEntry with(String name, String value) {
        values.put(name, value);
        return this;
    }

    public String getId() {
        return id;
    }

    public Material getItem() {
        return item;
    }

    public Map<String, String> getValues() {
        return Collections.unmodifiableMap(values);
    }
}
