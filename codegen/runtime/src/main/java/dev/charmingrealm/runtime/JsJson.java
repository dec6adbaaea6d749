package dev.charmingrealm.runtime;

/** The global {@code JSON}. */
public final class JsJson {

    private JsJson() {}

    public static Object parse(String text) {
        return new JsonParser(Js.toStr(text)).parse();
    }

    public static Object parse(String text, JsFunction reviver) {
        return reviver == null ? parse(text) : revive("", parse(text), reviver);
    }

    public static String stringify(Object value) {
        return stringify(value, null, null);
    }

    public static String stringify(Object value, Object replacer) {
        return stringify(value, replacer, null);
    }

    public static String stringify(Object value, Object replacer, Object space) {
        return new JsonWriter(replacer, space).write(value);
    }

    private static Object revive(String key, Object value, JsFunction reviver) {
        if (!Conversions.isPrimitive(value)) {
            for (String name : Properties.keys(value)) {
                Object revived = revive(name, Dynamic.get(value, name), reviver);
                if (revived == null) {
                    Dynamic.delete(value, name);
                } else {
                    Dynamic.set(value, name, revived);
                }
            }
        }
        return reviver.call(key, value);
    }
}
