package dev.charmingrealm.runtime;

import java.math.BigInteger;
import java.util.Locale;

/** The conversions that the library applies to its arguments. */
final class Conversions {

    enum Hint {
        DEFAULT,
        NUMBER,
        STRING,
    }

    private Conversions() {}

    static boolean isPrimitive(Object value) {
        return (
            value instanceof String ||
            value instanceof Double ||
            value instanceof Boolean ||
            Js.isNullish(value) ||
            value instanceof BigInteger ||
            value instanceof JsSymbol
        );
    }

    static Object toPrimitive(Object value, Hint hint) {
        if (isPrimitive(value)) {
            return value;
        }
        if (value instanceof JsDate && hint == Hint.NUMBER) {
            return ((JsDate) value).getTime();
        }
        if (value instanceof JsObject) {
            return objectToPrimitive((JsObject) value, hint);
        }
        return builtInText(value);
    }

    private static Object objectToPrimitive(JsObject object, Hint hint) {
        Object custom = Functions.methodOf(object, JsSymbol.TO_PRIMITIVE_KEY);
        if (custom instanceof JsFunction) {
            return ((JsFunction) custom).call(hint.name().toLowerCase(Locale.ROOT));
        }
        String[] order = hint == Hint.STRING
            ? new String[] { "toString", "valueOf" }
            : new String[] { "valueOf", "toString" };
        for (String name : order) {
            Object method = Functions.methodOf(object, name);
            if (method instanceof JsFunction) {
                Object result = ((JsFunction) method).call();
                if (isPrimitive(result)) {
                    return result;
                }
            } else if (method == null && "toString".equals(name) && !JsRecord.isBare(object)) {
                return builtInText(object);
            }
        }
        throw new JsTypeError("Cannot convert object to primitive value");
    }

    /** What {@code toString} gives when the program does not define it. */
    static String builtInText(Object value) {
        if (value instanceof JsError) {
            return ((JsError) value).headline();
        }
        if (value instanceof JsRecord || value instanceof JsStruct) {
            Object tag = ((JsObject) value).$get(JsSymbol.toStringTag.key());
            return "[object " + (tag instanceof String ? tag : "Object") + "]";
        }
        if (value instanceof JsFunction) {
            return "function () { [native code] }";
        }
        return value.toString();
    }

    static String toKey(Object key) {
        if (key instanceof String) {
            return (String) key;
        }
        return key instanceof JsSymbol ? ((JsSymbol) key).key() : Js.toStr(key);
    }

    /** Truncates towards zero; NaN and {@code undefined} give 0. */
    static double toInteger(double value) {
        return value != value ? 0 : (value < 0 ? Math.ceil(value) : Math.floor(value)) + 0.0;
    }

    /** A position in {@code 0..length}, counted from the end when negative. */
    static int relative(double position, int length) {
        int index = (int) position;
        return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
    }

    static int relativeEnd(double position, int length) {
        return Js.isUndefined(position) ? length : relative(position, length);
    }

    static int clamp(double position, int length) {
        return Math.max(0, Math.min((int) position, length));
    }

    /** The index that {@code at} reads, which may be out of range. */
    static int fromEitherEnd(double position, int length) {
        int index = (int) position;
        return index < 0 ? index + length : index;
    }

    /** A property of an options argument that may be left out. */
    static Object option(Object options, String name) {
        return Js.isNullish(options) ? null : Dynamic.get(options, name);
    }

    static JsFunction toFunction(Object value) {
        if (value instanceof JsFunction) {
            return (JsFunction) value;
        }
        throw new JsTypeError(describe(value) + " is not a function");
    }

    /** A short name for a value in an error message. Runs none of the program's code. */
    static String describe(Object value) {
        if (value instanceof String) {
            return "\"" + value + "\"";
        }
        if (isPrimitive(value)) {
            return JsString.call(value);
        }
        if (value instanceof JsObject) {
            String name = ((JsObject) value).$className();
            return "#<" + (name == null ? "Object" : name) + ">";
        }
        return value instanceof JsFunction
            ? "a function"
            : "#<" + value.getClass().getSimpleName().replaceFirst("^Js", "") + ">";
    }
}
