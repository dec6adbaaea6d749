package dev.charmingrealm.runtime.math;

/** Steps that the numerical routines share. */
final class Doubles {

    private Doubles() {}

    /** The sign, the exponent and the first 20 bits of the fraction. */
    static int highWord(double x) {
        return (int) (Double.doubleToRawLongBits(x) >> 32);
    }

    static double fromHighWord(int word) {
        return Double.longBitsToDouble((long) word << 32);
    }

    /** The leading bits of a number, few enough that products of two such halves are exact. */
    static double upperHalf(double x) {
        return fromHighWord(highWord(x));
    }

    /** A positive, normal number scaled to lie between 1 and 2. */
    static double significand(double x) {
        return Double.longBitsToDouble(
            (Double.doubleToRawLongBits(x) & ((1L << 52) - 1)) | Double.doubleToRawLongBits(1)
        );
    }

    static double powerOfTwo(int exponent) {
        return fromHighWord((exponent + Double.MAX_EXPONENT) << 20);
    }

    /** A polynomial whose terms are listed from the highest power down. */
    static double polynomial(double[] terms, double x) {
        double value = 0;
        for (double term : terms) {
            value = term + x * value;
        }
        return value;
    }
}
