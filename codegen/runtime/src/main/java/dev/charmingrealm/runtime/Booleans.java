package dev.charmingrealm.runtime;

/** The methods of a boolean. */
public final class Booleans {

    private Booleans() {}

    public static String toString(boolean value) {
        return String.valueOf(value);
    }

    public static boolean valueOf(boolean value) {
        return value;
    }
}
