package dev.charmingrealm.runtime;

/** JavaScript's {@code WeakSet}. */
public class JsWeakSet<E> {

    private final JsWeakMap<E, Object> members = new JsWeakMap<>();

    public JsWeakSet() {
        this(null);
    }

    public JsWeakSet(Object values) {
        if (!Js.isNullish(values)) {
            JsIterator.each(values, value -> members.store(value, null, "in weak set"));
        }
    }

    public JsWeakSet<E> add(E value) {
        members.store(value, null, "in weak set");
        return this;
    }

    public boolean has(Object value) {
        return members.has(value);
    }

    public boolean delete(Object value) {
        return members.delete(value);
    }

    @Override
    public String toString() {
        return "[object WeakSet]";
    }
}
