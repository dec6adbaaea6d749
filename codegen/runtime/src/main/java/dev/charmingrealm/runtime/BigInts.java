package dev.charmingrealm.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The operators and methods of a bigint. */
public final class BigInts {

    private static final int MAX_BITS = 1 << 30;

    private BigInts() {}

    public static BigInteger divide(BigInteger left, BigInteger right) {
        return left.divide(divisor(right));
    }

    public static BigInteger remainder(BigInteger left, BigInteger right) {
        return left.remainder(divisor(right));
    }

    public static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            throw new JsRangeError("Exponent must be non-negative");
        }
        if (base.abs().bitLength() <= 1 && exponent.signum() > 0) {
            return exponent.testBit(0) ? base : base.abs();
        }
        checkSize((base.abs().bitLength() - 1) * exponent.doubleValue());
        return base.pow(exponent.intValue());
    }

    public static BigInteger shiftLeft(BigInteger value, BigInteger count) {
        if (value.signum() == 0) {
            return value;
        }
        checkSize(value.bitLength() + count.doubleValue());
        return value.shiftLeft((int) Math.max(count.doubleValue(), -MAX_BITS));
    }

    public static BigInteger shiftRight(BigInteger value, BigInteger count) {
        return shiftLeft(value, count.negate());
    }

    public static String toString(BigInteger value) {
        return value.toString();
    }

    public static String toString(BigInteger value, double radix) {
        return value.toString(Numbers.radix(radix));
    }

    public static String toLocaleString(BigInteger value) {
        return toLocaleString(value, null, null);
    }

    public static String toLocaleString(BigInteger value, Object locales) {
        return toLocaleString(value, locales, null);
    }

    public static String toLocaleString(BigInteger value, Object locales, Object options) {
        return new LocaleNumberFormat(locales, options).format(new BigDecimal(value), value.signum() < 0);
    }

    public static BigInteger valueOf(BigInteger value) {
        return value;
    }

    private static BigInteger divisor(BigInteger value) {
        if (value.signum() == 0) {
            throw new JsRangeError("Division by zero");
        }
        return value;
    }

    private static void checkSize(double bits) {
        if (bits > MAX_BITS) {
            throw new JsRangeError("Maximum BigInt size exceeded");
        }
    }
}
