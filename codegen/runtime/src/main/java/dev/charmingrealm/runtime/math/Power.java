package dev.charmingrealm.runtime.math;

/**
 * Powers as Node 20 computes them: two to the power of {@code y * log2(x)}, each quantity carried as a high and a low
 * part. V8 groups the last division unlike {@code StrictMath}, which is why {@code 10 ** -4} is not 0.0001 there.
 */
public final class Power {

    private static final double[] LOG_TERMS = {
        2.06975017800338417784e-01,
        2.30660745775561754067e-01,
        2.72728123808534006489e-01,
        3.33333329818377432918e-01,
        4.28571428578550184252e-01,
        5.99999999999994648725e-01,
    };
    private static final double[] EXP_TERMS = {
        4.13813679705723846039e-08,
        -1.65339022054652515390e-06,
        6.61375632143793436117e-05,
        -2.77777777770155933842e-03,
        1.66666666666666019037e-01,
    };
    /** Two thirds of log2(e). */
    private static final double SCALE = 9.61796693925975554329e-01;
    private static final double SCALE_HIGH = 9.61796700954437255859e-01;
    private static final double SCALE_LOW = -7.02846165095275826516e-09;
    private static final double LN2 = 6.93147180559945286227e-01;
    private static final double LN2_HIGH = 6.93147182464599609375e-01;
    private static final double LN2_LOW = -1.90465429995776804525e-09;
    private static final double LOG2_THREE_HALVES_HIGH = 5.84962487220764160156e-01;
    private static final double LOG2_THREE_HALVES_LOW = 1.35003920212974897128e-08;
    private static final double ROOT_OF_THREE_HALVES = 0x1.3988Fp0;
    private static final double ROOT_OF_THREE = 0x1.BB67Ap0;
    private static final int BEYOND_RANGE = 1100;

    private Power() {}

    public static double of(double base, double exponent) {
        double magnitude = Math.abs(base);
        boolean ordinary =
            magnitude >= Double.MIN_NORMAL && magnitude <= Double.MAX_VALUE && Math.abs(exponent) <= 0x1p31;
        if (!ordinary || Math.abs(exponent) == 1 || exponent == 0.5 || (base < 0 && Math.rint(exponent) != exponent)) {
            return StrictMath.pow(base, exponent);
        }
        double power = ofPositive(magnitude, exponent);
        return base < 0 && ((long) exponent & 1) == 1 ? -power : power;
    }

    private static double ofPositive(double base, double exponent) {
        int twos = Math.getExponent(base);
        double fraction = Doubles.significand(base);
        if (fraction >= ROOT_OF_THREE) {
            twos++;
            fraction /= 2;
        }
        boolean upper = fraction >= ROOT_OF_THREE_HALVES;
        double centre = upper ? 1.5 : 1;

        double inverse = 1 / (fraction + centre);
        double ratio = (fraction - centre) * inverse;
        double ratioHigh = Doubles.upperHalf(ratio);
        double sumHigh = Doubles.fromHighWord(
            ((Doubles.highWord(fraction) >> 1) | 0x20000000) + (upper ? 0xC0000 : 0x80000)
        );
        double ratioLow =
            inverse * (fraction - centre - ratioHigh * sumHigh - ratioHigh * (fraction - (sumHigh - centre)));

        double square = ratio * ratio;
        double tail = square * square * Doubles.polynomial(LOG_TERMS, square) + ratioLow * (ratioHigh + ratio);
        double seriesHigh = Doubles.upperHalf(3 + ratioHigh * ratioHigh + tail);
        double major = ratioHigh * seriesHigh;
        double minor = ratioLow * seriesHigh + (tail - (seriesHigh - 3 - ratioHigh * ratioHigh)) * ratio;
        double productHigh = Doubles.upperHalf(major + minor);

        double centreLog = upper ? LOG2_THREE_HALVES_HIGH : 0;
        double scaledHigh = SCALE_HIGH * productHigh;
        double scaledLow =
            SCALE_LOW * productHigh + (minor - (productHigh - major)) * SCALE + (upper ? LOG2_THREE_HALVES_LOW : 0);
        double logHigh = Doubles.upperHalf(scaledHigh + scaledLow + centreLog + twos);
        double logLow = scaledLow - (logHigh - twos - centreLog - scaledHigh);

        double exponentHigh = Doubles.upperHalf(exponent);
        return twoTo(exponentHigh * logHigh, (exponent - exponentHigh) * logHigh + exponent * logLow);
    }

    private static double twoTo(double high, double low) {
        double total = Doubles.upperHalf(high + low);
        if (Math.abs(total) > BEYOND_RANGE) {
            return total > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        int whole = Math.abs(total) > 0.5 ? (int) (total + Math.copySign(0.5, total)) : 0;
        double rest = Doubles.upperHalf(low + (high - whole));
        double major = rest * LN2_HIGH;
        double minor = (low - (rest - (high - whole))) * LN2 + rest * LN2_LOW;
        double x = major + minor;
        double lost = minor - (x - major);
        double curve = x - x * x * Doubles.polynomial(EXP_TERMS, x * x);
        double power = 1 - ((x * curve) / (curve - 2 - (lost + x * lost)) - x);
        return Math.abs(whole) < Double.MAX_EXPONENT ? power * Doubles.powerOfTwo(whole) : Math.scalb(power, whole);
    }
}
