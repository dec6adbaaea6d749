package dev.charmingrealm.runtime;

/** A number that a closure captures and that changes. */
public final class NumberCell {

    public double value;

    public NumberCell(double value) {
        this.value = value;
    }
}
