package dev.charmingrealm.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The own properties of any value. */
final class Properties {

    private Properties() {}

    /** The enumerable keys that are not symbols. */
    static String[] keys(Object value) {
        if (Js.isNullish(value)) {
            throw new JsTypeError("Cannot convert undefined or null to object");
        }
        int length = indexedLength(value);
        if (length < 0) {
            return value instanceof JsObject ? ((JsObject) value).$keys() : namedKeys(value).toArray(new String[0]);
        }
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            if (hasIndex(value, i)) {
                keys.add(Integer.toString(i));
            }
        }
        keys.addAll(namedKeys(value));
        return keys.toArray(new String[0]);
    }

    /** The enumerable keys, symbols included. */
    static List<String> allKeys(Object value) {
        List<String> keys = new ArrayList<>(Arrays.asList(keys(value)));
        keys.addAll(symbolKeys(value));
        return keys;
    }

    /** The enumerable keys other than symbols and an array's indices. */
    static List<String> namedKeys(Object value) {
        List<String> keys = new ArrayList<>();
        if (value instanceof JsRegExpMatch) {
            keys.addAll(((JsRegExpMatch) value).propertyNames());
        }
        if (value instanceof JsObject) {
            Collections.addAll(keys, ((JsObject) value).$keys());
        }
        if (value instanceof JsFunction && FunctionProperties.of((JsFunction) value) != null) {
            Collections.addAll(keys, FunctionProperties.of((JsFunction) value).$keys());
        }
        if (value instanceof JsArray && ((JsArray<?>) value).properties != null) {
            Collections.addAll(keys, ((JsArray<?>) value).properties.$keys());
        }
        return keys;
    }

    static List<String> symbolKeys(Object value) {
        if (value instanceof JsRecord) {
            return ((JsRecord) value).symbolKeys();
        }
        return value instanceof Struct ? Keys.current((Struct) value).symbols() : Collections.<String>emptyList();
    }

    static boolean hasOwn(Object value, String key) {
        if (value instanceof JsRecord) {
            return ((JsRecord) value).$has(key);
        }
        if (Js.isNullish(value)) {
            throw new JsTypeError("Cannot convert undefined or null to object");
        }
        if (indexedLength(value) >= 0) {
            double index = JsRecord.integerKey(key);
            return index >= 0
                ? index < indexedLength(value) && hasIndex(value, (int) index)
                : "length".equals(key) || namedKeys(value).contains(key);
        }
        if (value instanceof JsError && ("message".equals(key) || "stack".equals(key) || "cause".equals(key))) {
            return Js.truthy(((JsError) value).$get(key));
        }
        if (value instanceof JsFunction) {
            return namedKeys(value).contains(key);
        }
        return value instanceof Struct && Keys.current((Struct) value).contains(key);
    }

    static Integrity integrity(Object value) {
        if (value instanceof JsArray) {
            return ((JsArray<?>) value).integrity();
        }
        if (value instanceof JsRecord) {
            return ((JsRecord) value).integrity();
        }
        if (value instanceof Struct) {
            return Keys.current((Struct) value).integrity();
        }
        return Conversions.isPrimitive(value) ? Integrity.FROZEN : Integrity.OPEN;
    }

    /** Locks an object. Other built-in values take no properties here anyway. */
    static void lock(Object value, Integrity level) {
        if (value instanceof JsArray) {
            ((JsArray<?>) value).lock(level);
        } else if (value instanceof JsRecord) {
            ((JsRecord) value).lock(level);
        } else if (value instanceof Struct) {
            Keys.own((Struct) value).lock(level);
        } else if (level == Integrity.FROZEN && value instanceof JsTypedArray && indexedLength(value) > 0) {
            throw new JsTypeError("Cannot freeze array buffer views with elements");
        }
    }

    private static int indexedLength(Object value) {
        if (value instanceof JsArray) {
            return ((JsArray<?>) value).length();
        }
        if (value instanceof JsTypedArray) {
            return ((JsTypedArray<?>) value).length();
        }
        return value instanceof String ? ((String) value).length() : -1;
    }

    private static boolean hasIndex(Object value, int index) {
        return !(value instanceof JsArray) || ((JsArray<?>) value).slot(index) != ArrayStorage.HOLE;
    }
}
