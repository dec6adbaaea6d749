package dev.charmingrealm.runtime;

import java.lang.ref.WeakReference;

/** JavaScript's {@code WeakRef}. */
public class JsWeakRef<T> {

    private final WeakReference<T> target;

    public JsWeakRef(T target) {
        this.target = new WeakReference<>(target);
    }

    public T deref() {
        return target.get();
    }

    @Override
    public String toString() {
        return "[object WeakRef]";
    }
}
