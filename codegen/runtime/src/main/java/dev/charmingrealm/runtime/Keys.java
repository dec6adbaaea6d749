package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The own keys of a {@link Struct}. Instances share one until they are given a property that their class lacks, lose
 * one or are locked; from then on they have a table to themselves.
 */
public final class Keys {

    public static final Keys NONE = of();

    /** Stands in the table for a value that lives in a field. */
    static final Object FIELD = new Marker("field");

    private final String[] names;
    private final JsRecord table;
    private final Map<String, Keys> successors;
    private String[] ordered;
    private Integrity integrity = Integrity.OPEN;

    private Keys(String[] names, JsRecord table) {
        this.names = names;
        this.table = table;
        this.successors = table == null ? new ConcurrentHashMap<>() : null;
    }

    public static Keys of(String... names) {
        return new Keys(names, null);
    }

    static Keys current(Struct owner) {
        Keys layout = owner.$layout();
        return layout == null ? owner.$declared() : layout;
    }

    /** The owner's keys in a form that may be changed. */
    static Keys own(Struct owner) {
        Keys keys = current(owner);
        if (keys.table == null) {
            keys = new Keys(null, keys.toTable());
            owner.$layout(keys);
        }
        return keys;
    }

    boolean contains(String key) {
        if (table != null) {
            return table.$has(key);
        }
        for (String name : names) {
            if (name.equals(key)) {
                return true;
            }
        }
        return false;
    }

    String[] enumerable() {
        if (table != null) {
            return table.$keys();
        }
        String[] keys = ordered;
        if (keys == null) {
            keys = toTable().$keys();
            synchronized (this) {
                ordered = keys;
            }
        }
        return keys.clone();
    }

    List<String> symbols() {
        return (table == null ? toTable() : table).symbolKeys();
    }

    /** These keys and a field's. Shared keys remember their successors, so that this seldom allocates. */
    Keys withField(String key) {
        if (table != null) {
            table.$set(key, FIELD);
            return this;
        }
        Keys next = successors.get(key);
        if (next == null) {
            String[] longer = Arrays.copyOf(names, names.length + 1);
            longer[names.length] = key;
            next = of(longer);
            successors.put(key, next);
        }
        return next;
    }

    /** These keys for another object. Shared ones are never locked. */
    Keys unlockedCopy() {
        if (table == null) {
            return this;
        }
        JsRecord copy = new JsRecord();
        table.eachEntry(copy::put);
        return new Keys(null, copy);
    }

    Object added(String key) {
        Object value = table == null ? null : table.$get(key);
        return value == FIELD ? null : value;
    }

    JsRecord table() {
        return table;
    }

    Integrity integrity() {
        return integrity;
    }

    void lock(Integrity level) {
        integrity = integrity.raisedTo(level);
    }

    private JsRecord toTable() {
        JsRecord copy = new JsRecord();
        for (String name : names) {
            copy.$set(name, FIELD);
        }
        return copy;
    }
}
