package dev.charmingrealm.runtime;

/** A number that a closure captures and that changes. */
public final class LongCell {

    public long value;

    public LongCell(long value) {
        this.value = value;
    }
}
