package dev.charmingrealm.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** JavaScript's {@code WeakMap}. A value that refers to its own key keeps the entry alive: Java has no ephemerons. */
public class JsWeakMap<K, V> {

    private final Map<WeakKey, V> entries = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    public JsWeakMap() {
        this(null);
    }

    public JsWeakMap(Object initial) {
        if (!Js.isNullish(initial)) {
            JsIterator.each(initial, entry ->
                store(JsMap.entryPart(entry, 0), Js.<V>cast(JsMap.entryPart(entry, 1)), "as weak map key")
            );
        }
    }

    public V get(Object key) {
        return entries.get(new WeakKey(key, null));
    }

    public boolean has(Object key) {
        return entries.containsKey(new WeakKey(key, null));
    }

    public JsWeakMap<K, V> set(K key, V value) {
        store(key, value, "as weak map key");
        return this;
    }

    public boolean delete(Object key) {
        return entries.keySet().remove(new WeakKey(key, null));
    }

    @Override
    public String toString() {
        return "[object WeakMap]";
    }

    final void store(Object key, V value, String use) {
        if (Conversions.isPrimitive(key) && !(key instanceof JsSymbol)) {
            throw new JsTypeError("Invalid value used " + use);
        }
        for (Object dead = collected.poll(); dead != null; dead = collected.poll()) {
            entries.remove(dead);
        }
        entries.put(new WeakKey(key, collected), value);
    }

    private static final class WeakKey extends WeakReference<Object> {

        private final int hash;

        WeakKey(Object key, ReferenceQueue<Object> queue) {
            super(key, queue);
            hash = System.identityHashCode(key);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return this == other || (other instanceof WeakKey && get() != null && get() == ((WeakKey) other).get());
        }
    }
}
