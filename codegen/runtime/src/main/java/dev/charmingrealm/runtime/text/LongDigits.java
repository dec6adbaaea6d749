package dev.charmingrealm.runtime.text;

import java.math.BigDecimal;

/** Finds the 16 or 17 digits of an everyday number without arithmetic on big numbers. */
final class LongDigits {

    private static final int MOST_EXACT_PLACES = 22;
    private static final double SPLITTER = 0x1p27 + 1;
    private static final double TOO_CLOSE = 1e-6;

    private LongDigits() {}

    /** The shortest decimal for a positive number, or {@code null} if it is out of range or too close to call. */
    static BigDecimal find(double value) {
        double scale = 1;
        int places = 0;
        for (; value * scale < 1e16 && places < MOST_EXACT_PLACES; places++) {
            scale *= 10;
        }
        double product = value * scale;
        if (product < 1e16 || product >= 1e17 || Math.ulp(value) != Math.ulp(Math.nextDown(value))) {
            return null;
        }
        long whole = (long) product;
        double rest = roundingError(value, scale);
        double tolerance = (Math.ulp(value) / 2) * scale;
        for (int unit = 100; unit > 0; unit /= 10) {
            double excess = (whole % unit) + rest;
            double steps = Math.rint(excess / unit);
            double distance = Math.abs(excess - steps * unit);
            if (Math.abs(distance - tolerance) < TOO_CLOSE || Math.abs(distance - unit / 2.0) < TOO_CLOSE) {
                return null;
            }
            if (distance < tolerance) {
                return BigDecimal.valueOf((whole / unit + (long) steps) * unit, places);
            }
        }
        return null;
    }

    /** Exactly what the product of two numbers lost to rounding, by Dekker's method. */
    private static double roundingError(double a, double b) {
        double aHigh = a * SPLITTER - (a * SPLITTER - a);
        double bHigh = b * SPLITTER - (b * SPLITTER - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }
}
