package dev.charmingrealm.runtime.math;

/** Base-2 logarithms, which Java lacks, with the polynomial and the order of operations that give V8's last digit. */
public final class BinaryLogarithm {

    private static final double[] ODD_TERMS = {
        1.479819860511658591e-01,
        1.818357216161805012e-01,
        2.857142874366239149e-01,
        6.666666666666735130e-01,
    };
    private static final double[] EVEN_TERMS = {
        1.531383769920937332e-01,
        2.222219843214978396e-01,
        3.999999999940941908e-01,
    };
    private static final double LOG2E_HIGH = 1.44269504072144627571e+00;
    private static final double LOG2E_LOW = 1.67517131648865118353e-10;
    private static final double NEARLY_SQRT2 = 0x1.6a09cp0;
    private static final int SUBNORMAL_SHIFT = 54;

    private BinaryLogarithm() {}

    /** The logarithm of a positive, finite number. */
    public static double of(double x) {
        int exponent = x < Double.MIN_NORMAL
            ? Math.getExponent(Math.scalb(x, SUBNORMAL_SHIFT)) - SUBNORMAL_SHIFT
            : Math.getExponent(x);
        if (Math.scalb(x, -exponent) >= NEARLY_SQRT2) {
            exponent++;
        }
        double offset = Math.scalb(x, -exponent) - 1;
        double halfSquare = 0.5 * offset * offset;
        double ratio = offset / (2 + offset);
        double square = ratio * ratio;
        double fourth = square * square;
        double tail =
            ratio *
            (halfSquare +
                (square * Doubles.polynomial(ODD_TERMS, fourth) + fourth * Doubles.polynomial(EVEN_TERMS, fourth)));
        // The natural logarithm is split so that its high half multiplies exactly.
        double high = Doubles.upperHalf(offset - halfSquare);
        double low = offset - high - halfSquare + tail;
        double major = high * LOG2E_HIGH;
        double minor = (low + high) * LOG2E_LOW + low * LOG2E_HIGH;
        double sum = exponent + major;
        return minor + (exponent - sum + major) + sum;
    }
}
