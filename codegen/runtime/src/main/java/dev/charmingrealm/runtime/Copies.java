package dev.charmingrealm.runtime;

/** The rare parts of {@code {...original}}, whose fields generated code copies by itself. */
public final class Copies {

    private Copies() {}

    /** Gives a copy the original's order of keys and its added properties. The copy is not frozen. */
    public static <T extends JsStruct> T keysOf(T original, T copy) {
        Keys layout = original.$layout();
        if (layout != null) {
            copy.$layout(layout.unlockedCopy());
        }
        return copy;
    }

    /** Adds the key of a field that every object has, unless it was spread from {@code undefined}. */
    public static void define(JsStruct copy, String key) {
        if (copy.$layout() != null) {
            copy.$define(key);
        }
    }
}
