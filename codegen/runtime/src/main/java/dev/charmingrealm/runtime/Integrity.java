package dev.charmingrealm.runtime;

/** How far an object has been locked, with the errors that strict code gets for changing it. */
enum Integrity {
    OPEN,
    NON_EXTENSIBLE,
    SEALED,
    FROZEN;

    boolean atLeast(Integrity level) {
        return compareTo(level) >= 0;
    }

    Integrity raisedTo(Integrity level) {
        return atLeast(level) ? this : level;
    }

    void checkWrite(Object owner, String key, boolean exists) {
        if (exists && this == FROZEN) {
            throw new JsTypeError("Cannot assign to read only property '" + key + "' of object '" + label(owner) + "'");
        }
        if (!exists && this != OPEN) {
            throw new JsTypeError("Cannot add property " + key + ", object is not extensible");
        }
    }

    void checkDelete(Object owner, String key) {
        if (atLeast(SEALED)) {
            throw new JsTypeError("Cannot delete property '" + key + "' of " + label(owner));
        }
    }

    private static String label(Object owner) {
        return owner instanceof JsArray ? "[object Array]" : Conversions.describe(owner);
    }
}
