package dev.charmingrealm.runtime;

/** A number that a closure captures and that changes. */
public final class IntCell {

    public int value;

    public IntCell(int value) {
        this.value = value;
    }
}
