package dev.charmingrealm.runtime;

/** The global {@code Boolean}. */
public final class JsBoolean {

    private JsBoolean() {}

    public static boolean call() {
        return false;
    }

    public static boolean call(Object value) {
        return Js.truthy(value);
    }
}
