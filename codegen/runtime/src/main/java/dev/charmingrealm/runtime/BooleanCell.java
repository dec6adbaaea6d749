package dev.charmingrealm.runtime;

/** A boolean that a closure captures and that changes. */
public final class BooleanCell {

    public boolean value;

    public BooleanCell(boolean value) {
        this.value = value;
    }
}
