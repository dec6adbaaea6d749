package dev.charmingrealm.runtime;

/** Walks a map for {@code for (const [key, value] of map)}, without an array for each pair. */
public final class EntryCursor<K, V> {

    private final OrderedTable table;
    private final JsIterator<Object> walk;
    private int entry;

    EntryCursor(OrderedTable table) {
        this.table = table;
        this.walk = table.new Cursor<Object>() {
            @Override
            Object read(int found) {
                entry = found;
                return null;
            }
        };
    }

    public boolean advance() {
        return walk.advance();
    }

    /** Like {@link #current}, it is read before anything can change the map. */
    public K key() {
        return Js.cast(table.keyAt(entry));
    }

    public V current() {
        return Js.cast(table.valueAt(entry));
    }
}
