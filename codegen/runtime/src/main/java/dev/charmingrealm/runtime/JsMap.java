package dev.charmingrealm.runtime;

/** JavaScript's {@code Map}. */
public class JsMap<K, V> extends OrderedTable {

    public JsMap() {
        this(null);
    }

    public JsMap(Object entries) {
        if (!Js.isNullish(entries)) {
            JsIterator.each(entries, entry -> put(entryPart(entry, 0), entryPart(entry, 1)));
        }
    }

    static Object entryPart(Object entry, int index) {
        if (entry instanceof JsArray) {
            return ((JsArray<?>) entry).get(index);
        }
        if (Conversions.isPrimitive(entry)) {
            throw new JsTypeError("Iterator value " + JsString.call(entry) + " is not an entry object");
        }
        return Dynamic.get(entry, (double) index);
    }

    public int size() {
        return count();
    }

    public V get(Object key) {
        return Js.cast(valueAt(find(key)));
    }

    public V get(double key) {
        return Js.cast(valueAt(find(key)));
    }

    public boolean has(Object key) {
        return find(key) >= 0;
    }

    public boolean has(double key) {
        return find(key) >= 0;
    }

    public JsMap<K, V> set(K key, V value) {
        put(key, value);
        return this;
    }

    public JsMap<K, V> set(double key, V value) {
        put(key, value);
        return this;
    }

    public JsMap<K, V> set(K key, double value) {
        put(key, SmallNumbers.box(value));
        return this;
    }

    public JsMap<K, V> set(double key, double value) {
        put(key, SmallNumbers.box(value));
        return this;
    }

    public boolean delete(Object key) {
        return removeAt(find(key));
    }

    public boolean delete(double key) {
        return removeAt(find(key));
    }

    public void clear() {
        removeAll();
    }

    public JsIterator<K> keys() {
        return this.<K>keyCursor().named("Map Iterator");
    }

    public JsIterator<V> values() {
        return this.<V>valueCursor().named("Map Iterator");
    }

    public JsIterator<JsArray<Object>> entries() {
        return entryCursor().named("Map Entries");
    }

    public final EntryCursor<K, V> cursor() {
        return new EntryCursor<>(this);
    }

    public void forEach(JsFunction callback) {
        int arity = callback.arity();
        eachEntry((key, value) ->
            Js.discard(
                arity <= 1
                    ? callback.call(value)
                    : arity == 2 ? callback.call(value, key) : callback.call(value, key, this)
            )
        );
    }

    @Override
    public String toString() {
        return "[object Map]";
    }
}
