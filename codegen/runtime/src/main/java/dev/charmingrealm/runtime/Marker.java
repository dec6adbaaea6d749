package dev.charmingrealm.runtime;

/** A unique value that stands for a state, such as a hole or a missing member. */
final class Marker {

    private final String name;

    Marker(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
