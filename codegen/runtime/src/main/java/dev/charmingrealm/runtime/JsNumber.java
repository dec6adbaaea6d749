package dev.charmingrealm.runtime;

import java.math.BigInteger;

/** The global {@code Number}. */
public final class JsNumber {

    public static final double EPSILON = 0x1p-52;
    public static final double MAX_SAFE_INTEGER = 0x1p53 - 1;
    public static final double MIN_SAFE_INTEGER = -MAX_SAFE_INTEGER;
    public static final double MAX_VALUE = Double.MAX_VALUE;
    public static final double MIN_VALUE = Double.MIN_VALUE;
    public static final double POSITIVE_INFINITY = Double.POSITIVE_INFINITY;
    public static final double NEGATIVE_INFINITY = Double.NEGATIVE_INFINITY;
    public static final double NaN = Double.NaN;

    private JsNumber() {}

    public static double call() {
        return 0;
    }

    public static double call(double value) {
        return JsMath.quiet(value);
    }

    public static double call(Object value) {
        return value instanceof BigInteger ? ((BigInteger) value).doubleValue() : Js.toNumber(value);
    }

    public static boolean isFinite(double value) {
        return Double.isFinite(value);
    }

    public static boolean isFinite(Object value) {
        return value instanceof Double && Double.isFinite((Double) value);
    }

    public static boolean isNaN(double value) {
        return value != value && !Js.isUndefined(value);
    }

    public static boolean isNaN(Object value) {
        return value instanceof Double && ((Double) value).isNaN();
    }

    public static boolean isInteger(double value) {
        return Double.isFinite(value) && Math.rint(value) == value;
    }

    public static boolean isInteger(Object value) {
        return value instanceof Double && isInteger(((Double) value).doubleValue());
    }

    public static boolean isSafeInteger(double value) {
        return Math.abs(value) <= MAX_SAFE_INTEGER && Math.rint(value) == value;
    }

    public static boolean isSafeInteger(Object value) {
        return value instanceof Double && isSafeInteger(((Double) value).doubleValue());
    }

    public static double parseFloat(String text) {
        return Globals.parseFloat(text);
    }

    public static double parseInt(String text) {
        return Globals.parseInt(text);
    }

    public static double parseInt(String text, double radix) {
        return Globals.parseInt(text, radix);
    }
}
