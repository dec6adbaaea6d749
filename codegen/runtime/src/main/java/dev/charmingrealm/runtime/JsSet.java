package dev.charmingrealm.runtime;

/** JavaScript's {@code Set}. */
public class JsSet<E> extends OrderedTable {

    public JsSet() {
        this(null);
    }

    public JsSet(Object values) {
        if (!Js.isNullish(values)) {
            JsIterator.each(values, value -> put(value, null));
        }
    }

    public int size() {
        return count();
    }

    public boolean has(Object value) {
        return find(value) >= 0;
    }

    public boolean has(double value) {
        return find(value) >= 0;
    }

    public JsSet<E> add(E value) {
        put(value, null);
        return this;
    }

    public JsSet<E> add(double value) {
        put(value, null);
        return this;
    }

    public boolean delete(Object value) {
        return removeAt(find(value));
    }

    public boolean delete(double value) {
        return removeAt(find(value));
    }

    public void clear() {
        removeAll();
    }

    public JsIterator<E> keys() {
        return values();
    }

    public JsIterator<E> values() {
        return this.<E>keyCursor().named("Set Iterator");
    }

    public JsIterator<JsArray<Object>> entries() {
        return new Cursor<JsArray<Object>>() {
            @Override
            Object read(int entry) {
                return JsArray.of(keyAt(entry), keyAt(entry));
            }
        }.named("Set Entries");
    }

    public void forEach(JsFunction callback) {
        int arity = callback.arity();
        eachEntry((value, unused) -> Js.discard(arity <= 1 ? callback.call(value) : callback.call(value, value, this)));
    }

    @Override
    public String toString() {
        return "[object Set]";
    }
}
