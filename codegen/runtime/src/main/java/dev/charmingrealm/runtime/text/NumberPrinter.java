package dev.charmingrealm.runtime.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers digit for digit as JavaScript does. */
public final class NumberPrinter {

    private static final int ALWAYS_EXACT_DIGITS = 15;
    private static final int MAX_DIGITS = 17;
    private static final int LAST_PLAIN_EXPONENT = 20;
    private static final int FIRST_PLAIN_EXPONENT = -6;

    private NumberPrinter() {}

    /** The shortest text that reads back as the same number. */
    public static String shortest(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (Math.abs(value) < 0x1p53 && (long) value == value) {
            return Long.toString((long) value);
        }
        BigDecimal decimal = shortestDecimal(Math.abs(value));
        int exponent = exponent(decimal);
        return (
            sign(value) +
            (exponent < FIRST_PLAIN_EXPONENT || exponent > LAST_PLAIN_EXPONENT
                    ? scientific(decimal, decimal.precision())
                    : decimal.toPlainString())
        );
    }

    /** The digits of {@link #shortest}, for a finite number that is not negative. */
    public static BigDecimal shortestDecimal(double value) {
        // Up to 15 digits, both operands of the division are exact, so it rounds just as parsing would.
        double scale = 1;
        for (int places = 0; places <= 22 && value * scale < 1e15; places++, scale *= 10) {
            double digits = Math.rint(value * scale);
            if (digits / scale == value) {
                return BigDecimal.valueOf((long) digits, places).stripTrailingZeros();
            }
        }
        BigDecimal quick = LongDigits.find(value);
        return quick == null ? searchExactly(value) : quick.stripTrailingZeros();
    }

    private static BigDecimal searchExactly(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = value < Double.MIN_NORMAL ? 1 : ALWAYS_EXACT_DIGITS; digits < MAX_DIGITS; digits++) {
            BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (nearest.doubleValue() == value) {
                return nearest.stripTrailingZeros();
            }
            if (value == Math.scalb(1.0, Math.getExponent(value))) {
                // A power of two has twice as much room above it as below.
                BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
                if (above.doubleValue() == value) {
                    return above.stripTrailingZeros();
                }
            }
        }
        return exact.round(new MathContext(MAX_DIGITS, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }

    public static String fixed(double value, int places) {
        if (!(Math.abs(value) < 1e21)) {
            return shortest(value);
        }
        return sign(value) + new BigDecimal(Math.abs(value)).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    /** Scientific notation with so many digits in all, or with as many as are needed if that is 0. */
    public static String exponential(double value, int digits) {
        BigDecimal decimal = digits == 0 ? shortestDecimal(Math.abs(value)) : rounded(value, digits);
        return sign(value) + scientific(decimal, Math.max(digits, decimal.precision()));
    }

    public static String precision(double value, int digits) {
        BigDecimal decimal = rounded(value, digits);
        int exponent = exponent(decimal);
        return (
            sign(value) +
            (exponent < FIRST_PLAIN_EXPONENT || exponent >= digits
                    ? scientific(decimal, digits)
                    : decimal.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY).toPlainString())
        );
    }

    public static String inRadix(double value, int radix) {
        if (radix == 10 || !Double.isFinite(value)) {
            return shortest(value);
        }
        double magnitude = Math.abs(value);
        StringBuilder fraction = new StringBuilder();
        double whole = Math.floor(magnitude) + (appendFraction(fraction, magnitude, radix) ? 1 : 0);
        return sign(value) + wholeInRadix(whole, radix) + (fraction.length() == 0 ? "" : "." + fraction);
    }

    private static String wholeInRadix(double value, int radix) {
        if (value < 0x1p53) {
            return Long.toString((long) value, radix);
        }
        // V8 prints zeros for the digits beyond a double's precision.
        StringBuilder reversed = new StringBuilder();
        double rest = value;
        for (; rest / radix >= 0x1p53; rest /= radix) {
            reversed.append('0');
        }
        while (rest > 0) {
            double digit = rest % radix;
            reversed.append(Character.forDigit((int) digit, radix));
            rest = (rest - digit) / radix;
        }
        return reversed.reverse().toString();
    }

    /** Appends digits until they identify the number, and says whether rounding carried into the whole part. */
    private static boolean appendFraction(StringBuilder digits, double value, int radix) {
        double rest = value - Math.floor(value);
        double tolerance = Math.max(Double.MIN_VALUE, Math.ulp(value) / 2);
        while (rest >= tolerance) {
            rest *= radix;
            tolerance *= radix;
            int digit = (int) rest;
            digits.append(Character.forDigit(digit, radix));
            rest -= digit;
            if ((rest > 0.5 || (rest == 0.5 && digit % 2 == 1)) && rest + tolerance > 1) {
                return roundUp(digits, radix);
            }
        }
        return false;
    }

    private static boolean roundUp(StringBuilder digits, int radix) {
        for (int last = digits.length() - 1; last >= 0; last--) {
            int raised = Character.digit(digits.charAt(last), radix) + 1;
            digits.setLength(last);
            if (raised < radix) {
                digits.append(Character.forDigit(raised, radix));
                return false;
            }
        }
        return true;
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(Math.abs(value)).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static int exponent(BigDecimal decimal) {
        return decimal.precision() - decimal.scale() - 1;
    }

    private static String scientific(BigDecimal decimal, int digits) {
        StringBuilder text = new StringBuilder(decimal.unscaledValue().toString());
        while (text.length() < digits) {
            text.append('0');
        }
        if (digits > 1) {
            text.insert(1, '.');
        }
        return text.append(exponent(decimal) < 0 ? "e" : "e+").append(exponent(decimal)).toString();
    }

    private static String sign(double value) {
        return value < 0 ? "-" : "";
    }
}
