package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberParser;
import dev.charmingrealm.runtime.text.NumberPrinter;
import java.math.BigInteger;

/** JavaScript's special values and its conversions between types. */
public final class Js {

    /** JavaScript's {@code null}. Java's {@code null} is {@code undefined}. */
    public static final Object NULL = new Marker("null");

    // The sign bit is set so that Math.abs, which only clears that bit, gives an ordinary NaN.
    private static final long UNDEFINED_BITS = 0xFFF400000000DEADL;

    /** {@code undefined} in a {@code double}: a signalling NaN, which arithmetic turns into an ordinary one. */
    public static final double UNDEFINED = Double.longBitsToDouble(UNDEFINED_BITS);

    private static final double TWO_TO_32 = 4294967296.0;

    private Js() {}

    public static boolean isUndefined(double value) {
        return Double.doubleToRawLongBits(value) == UNDEFINED_BITS;
    }

    public static boolean isNullish(Object value) {
        return value == null || value == NULL;
    }

    public static Double box(double value) {
        return isUndefined(value) ? null : Double.valueOf(value);
    }

    public static double unbox(Object value) {
        if (value instanceof Double) {
            return (Double) value;
        }
        if (value == null) {
            return UNDEFINED;
        }
        throw mismatch("a number", value);
    }

    public static boolean unboxBoolean(Object value) {
        if (value instanceof Boolean) {
            return (Boolean) value;
        }
        throw mismatch("a boolean", value);
    }

    public static Object fromNullable(Object value) {
        return value == null ? NULL : value;
    }

    public static Object toNullable(Object value) {
        if (value == null) {
            throw mismatch("a value or null", null);
        }
        return value == NULL ? null : value;
    }

    @SuppressWarnings("unchecked")
    public static <T> T cast(Object value) {
        return (T) value;
    }

    /** Lets any expression stand as a statement. */
    public static void discard(Object value) {
        // Evaluating the argument was the point.
    }

    public static boolean truthy(double value) {
        return value > 0 || value < 0;
    }

    public static boolean truthy(String value) {
        return value != null && !value.isEmpty();
    }

    public static boolean truthy(Object value) {
        if (value instanceof Boolean) {
            return (Boolean) value;
        }
        if (value instanceof Double) {
            return truthy(((Double) value).doubleValue());
        }
        if (value instanceof String) {
            return !((String) value).isEmpty();
        }
        if (value instanceof BigInteger) {
            return ((BigInteger) value).signum() != 0;
        }
        return !isNullish(value);
    }

    public static double toNumber(Object value) {
        if (value instanceof Double) {
            return (Double) value;
        }
        if (value instanceof String) {
            return NumberParser.parse((String) value);
        }
        if (value instanceof Boolean) {
            return (Boolean) value ? 1 : 0;
        }
        if (isNullish(value)) {
            return value == null ? Double.NaN : 0;
        }
        if (value instanceof BigInteger) {
            throw new JsTypeError("Cannot convert a BigInt value to a number");
        }
        if (value instanceof JsSymbol) {
            throw new JsTypeError("Cannot convert a Symbol value to a number");
        }
        return toNumber(Conversions.toPrimitive(value, Conversions.Hint.NUMBER));
    }

    public static String toStr(double value) {
        int whole = (int) value;
        if (whole == value) {
            return Integer.toString(whole);
        }
        return isUndefined(value) ? "undefined" : NumberPrinter.shortest(value);
    }

    public static String toStr(Object value) {
        if (value instanceof String) {
            return (String) value;
        }
        if (value instanceof Double) {
            return toStr(((Double) value).doubleValue());
        }
        if (value == null) {
            return "undefined";
        }
        if (value instanceof JsSymbol) {
            throw new JsTypeError("Cannot convert a Symbol value to a string");
        }
        if (Conversions.isPrimitive(value)) {
            return value.toString();
        }
        return toStr(Conversions.toPrimitive(value, Conversions.Hint.STRING));
    }

    public static String typeOf(Object value) {
        if (value instanceof String) {
            return "string";
        }
        if (value instanceof Double) {
            return "number";
        }
        if (value instanceof Boolean) {
            return "boolean";
        }
        if (value == null) {
            return "undefined";
        }
        if (value instanceof BigInteger) {
            return "bigint";
        }
        if (value instanceof JsSymbol) {
            return "symbol";
        }
        return value instanceof JsFunction ? "function" : "object";
    }

    public static int toInt32(double value) {
        long whole = (long) value;
        // Java's cast saturates at 2^63, where JavaScript keeps wrapping. Adding one brings both limits together.
        return whole + 1 > Long.MIN_VALUE + 1 ? (int) whole : (int) (long) (value % TWO_TO_32);
    }

    public static long toUint32(double value) {
        return toInt32(value) & 0xFFFFFFFFL;
    }

    static JsTypeError mismatch(String expected, Object value) {
        return new JsTypeError("Expected " + expected + " but got " + Conversions.describe(value));
    }
}
