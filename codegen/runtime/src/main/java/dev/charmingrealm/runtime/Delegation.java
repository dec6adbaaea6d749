package dev.charmingrealm.runtime;

/** What a generator yields for {@code yield*}. Its iterator then passes each request on, until the source is done. */
public final class Delegation {

    final Object source;

    public Delegation(Object source) {
        this.source = source;
    }
}
