package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberPrinter;

/** The methods of a number. */
public final class Numbers {

    private static final int MAX_DIGITS = 100;

    private Numbers() {}

    public static String toString(double value) {
        return Js.toStr(defined(value));
    }

    public static String toString(double value, double radix) {
        return NumberPrinter.inRadix(defined(value), radix(radix));
    }

    public static String toFixed(double value) {
        return toFixed(value, 0);
    }

    public static String toFixed(double value, double places) {
        return NumberPrinter.fixed(defined(value), digits(places, 0, "toFixed() digits argument"));
    }

    public static String toExponential(double value) {
        return toExponential(value, Js.UNDEFINED);
    }

    public static String toExponential(double value, double places) {
        if (!Double.isFinite(value)) {
            return toString(value);
        }
        return NumberPrinter.exponential(
            value,
            Js.isUndefined(places) ? 0 : digits(places, 0, "toExponential() argument") + 1
        );
    }

    public static String toPrecision(double value) {
        return toString(value);
    }

    public static String toPrecision(double value, double digits) {
        if (!Double.isFinite(value) || Js.isUndefined(digits)) {
            return toString(value);
        }
        return NumberPrinter.precision(value, digits(digits, 1, "toPrecision() argument"));
    }

    public static String toLocaleString(double value) {
        return toLocaleString(value, null, null);
    }

    public static String toLocaleString(double value, Object locales) {
        return toLocaleString(value, locales, null);
    }

    public static String toLocaleString(double value, Object locales, Object options) {
        return new LocaleNumberFormat(locales, options).format(defined(value));
    }

    public static double valueOf(double value) {
        return defined(value);
    }

    static int radix(double radix) {
        int base = Js.isUndefined(radix) ? 10 : (int) radix;
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw new JsRangeError("toString() radix argument must be between 2 and 36");
        }
        return base;
    }

    private static int digits(double count, int least, String what) {
        if ((int) count < least || (int) count > MAX_DIGITS) {
            throw new JsRangeError(what + " must be between " + least + " and " + MAX_DIGITS);
        }
        return (int) count;
    }

    private static double defined(double value) {
        if (Js.isUndefined(value)) {
            throw new JsTypeError("Cannot read properties of undefined");
        }
        return value;
    }
}
