package dev.charmingrealm.runtime.math;

/** Cube roots with V8's last digit, which is not always {@code StrictMath}'s. */
public final class CubeRoot {

    private static final int ESTIMATE_BIAS = 715094163;
    private static final double[] LOW_TERMS = {
        1.621429720105354466140,
        -1.88497979543377169875,
        1.87595182427177009643,
    };
    private static final double[] HIGH_TERMS = { 0.145996192886612446982, -0.758397934778766047437 };

    private CubeRoot() {}

    /** The root of a positive, finite number. */
    public static double of(double x) {
        if (x < Double.MIN_NORMAL) {
            return of(x * 0x1p54) * 0x1p-18;
        }
        // A third of the exponent is right to 5 bits, the polynomial to 23, and one Newton step gives the rest.
        double rough = Doubles.fromHighWord(Doubles.highWord(x) / 3 + ESTIMATE_BIAS);
        double ratio = rough * rough * (rough / x);
        double better =
            rough *
            (Doubles.polynomial(LOW_TERMS, ratio) + ratio * ratio * ratio * Doubles.polynomial(HIGH_TERMS, ratio));
        double root = Double.longBitsToDouble((Double.doubleToRawLongBits(better) + (1L << 31)) & (-1L << 30));
        double quotient = x / (root * root);
        return root + root * ((quotient - root) / (root + root + quotient));
    }
}
