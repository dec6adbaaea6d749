package dev.charmingrealm.runtime;

/** A variable that a closure captures and that changes. */
public final class Cell<T> {

    public T value;

    public Cell(T value) {
        this.value = value;
    }
}
