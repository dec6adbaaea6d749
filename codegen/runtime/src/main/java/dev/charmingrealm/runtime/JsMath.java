package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.math.BinaryLogarithm;
import dev.charmingrealm.runtime.math.CubeRoot;
import dev.charmingrealm.runtime.math.Power;
import java.util.concurrent.ThreadLocalRandom;

/** The global {@code Math}. V8 and {@code StrictMath} both follow fdlibm, so their last digits agree. */
public final class JsMath {

    public static final double E = Math.E;
    public static final double PI = Math.PI;
    public static final double LN2 = 0.6931471805599453;
    public static final double LN10 = 2.302585092994046;
    public static final double LOG2E = 1.4426950408889634;
    public static final double LOG10E = 0.4342944819032518;
    public static final double SQRT2 = 1.4142135623730951;
    public static final double SQRT1_2 = 0.7071067811865476;

    private static final double TINY = 0x1p-28;
    private static final double HUGE = 0x1p28;
    private static final long INFINITY_BITS = 0x7FF0000000000000L;

    private JsMath() {}

    /** Keeps {@link Js#UNDEFINED} out of the result of a function that may hand back its argument. */
    static double quiet(double x) {
        return x == x ? x : Double.NaN;
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static double floor(double x) {
        return quiet(Math.floor(x));
    }

    public static double ceil(double x) {
        return quiet(Math.ceil(x));
    }

    public static double trunc(double x) {
        return x < 0 ? Math.ceil(x) : floor(x);
    }

    public static double round(double x) {
        double above = ceil(x);
        return above - 0.5 > x ? above - 1 : above;
    }

    public static double sign(double x) {
        return quiet(Math.signum(x));
    }

    public static double fround(double x) {
        return quiet((float) x);
    }

    public static int clz32(double x) {
        return Integer.numberOfLeadingZeros(Js.toInt32(x));
    }

    public static int imul(int a, int b) {
        return a * b;
    }

    public static int imul(double a, double b) {
        return Js.toInt32(a) * Js.toInt32(b);
    }

    public static double random() {
        return ThreadLocalRandom.current().nextDouble();
    }

    /** Without a minus sign or a NaN, doubles compare as their bits do, which is quicker than {@link Math#max}. */
    private static boolean isOrderedAsBits(double value) {
        // An unsigned comparison.
        return bits(value) + Long.MIN_VALUE <= INFINITY_BITS + Long.MIN_VALUE;
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    private static long larger(long a, long b) {
        return a > b ? a : b;
    }

    private static long smaller(long a, long b) {
        return a < b ? a : b;
    }

    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    public static double max(double a, double b) {
        return isOrderedAsBits(a) && isOrderedAsBits(b)
            ? Double.longBitsToDouble(larger(bits(a), bits(b)))
            : quiet(Math.max(a, b));
    }

    public static double max(double a, double b, double c) {
        return isOrderedAsBits(a) && isOrderedAsBits(b) && isOrderedAsBits(c)
            ? Double.longBitsToDouble(larger(larger(bits(a), bits(b)), bits(c)))
            : quiet(Math.max(Math.max(a, b), c));
    }

    public static double max(double... values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = Math.max(most, value);
        }
        return quiet(most);
    }

    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    public static double min(double a, double b) {
        return isOrderedAsBits(a) && isOrderedAsBits(b)
            ? Double.longBitsToDouble(smaller(bits(a), bits(b)))
            : quiet(Math.min(a, b));
    }

    public static double min(double a, double b, double c) {
        return isOrderedAsBits(a) && isOrderedAsBits(b) && isOrderedAsBits(c)
            ? Double.longBitsToDouble(smaller(smaller(bits(a), bits(b)), bits(c)))
            : quiet(Math.min(Math.min(a, b), c));
    }

    public static double min(double... values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return quiet(least);
    }

    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    public static double cbrt(double x) {
        return x != 0 && Double.isFinite(x) ? Math.copySign(CubeRoot.of(Math.abs(x)), x) : quiet(x);
    }

    public static double pow(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if ((int) base == base && base != 0 && (int) exponent == exponent && exponent >= 0) {
            double power = 1;
            double square = base;
            for (int bits = (int) exponent; bits != 0; bits >>= 1, square *= square) {
                power *= (bits & 1) == 0 ? 1 : square;
            }
            if (Math.abs(power) < 0x1p53) {
                return power;
            }
        }
        return quiet(Power.of(base, exponent));
    }

    public static double hypot(double... values) {
        double largest = 0;
        for (double value : values) {
            if (Double.isInfinite(value)) {
                return Double.POSITIVE_INFINITY;
            }
            largest = Math.max(largest, Math.abs(value));
        }
        if (largest == 0) {
            return 0;
        }
        // Scaled by the largest term and summed with Kahan's compensation, as in V8.
        double sum = 0;
        double lost = 0;
        for (double value : values) {
            double scaled = value / largest;
            double term = scaled * scaled - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
        }
        return Math.sqrt(sum) * largest;
    }

    public static double exp(double x) {
        return x == 1 ? E : quiet(StrictMath.exp(x));
    }

    public static double expm1(double x) {
        return quiet(StrictMath.expm1(x));
    }

    public static double log(double x) {
        return quiet(StrictMath.log(x));
    }

    public static double log1p(double x) {
        return quiet(StrictMath.log1p(x));
    }

    public static double log10(double x) {
        return quiet(StrictMath.log10(x));
    }

    public static double log2(double x) {
        return x > 0 && x < Double.POSITIVE_INFINITY ? BinaryLogarithm.of(x) : log(x);
    }

    public static double sin(double x) {
        return quiet(StrictMath.sin(x));
    }

    public static double cos(double x) {
        return quiet(StrictMath.cos(x));
    }

    public static double tan(double x) {
        return quiet(StrictMath.tan(x));
    }

    public static double asin(double x) {
        return quiet(StrictMath.asin(x));
    }

    public static double acos(double x) {
        return quiet(StrictMath.acos(x));
    }

    public static double atan(double x) {
        return quiet(StrictMath.atan(x));
    }

    public static double atan2(double y, double x) {
        return quiet(StrictMath.atan2(y, x));
    }

    public static double sinh(double x) {
        return quiet(StrictMath.sinh(x));
    }

    public static double cosh(double x) {
        return Math.abs(x) == 1 ? 0.5 * E + 0.5 / E : quiet(StrictMath.cosh(x));
    }

    public static double tanh(double x) {
        return Math.abs(x) < TINY ? x : quiet(StrictMath.tanh(x));
    }

    public static double asinh(double x) {
        double a = Math.abs(x);
        if (a < TINY) {
            return x;
        }
        if (a > HUGE) {
            return Math.copySign(log(a) + LN2, x);
        }
        return Math.copySign(
            a > 2 ? log(2 * a + 1 / (sqrt(a * a + 1) + a)) : log1p(a + (a * a) / (1 + sqrt(1 + a * a))),
            x
        );
    }

    public static double acosh(double x) {
        if (x >= HUGE) {
            return log(x) + LN2;
        }
        if (x > 2) {
            return log(2 * x - 1 / (x + sqrt(x * x - 1)));
        }
        double above = x - 1;
        return above < 0 ? Double.NaN : log1p(above + sqrt(2 * above + above * above));
    }

    public static double atanh(double x) {
        double a = Math.abs(x);
        if (a < TINY) {
            return x;
        }
        return Math.copySign(0.5 * log1p(a < 0.5 ? 2 * a + (2 * a * a) / (1 - a) : (2 * a) / (1 - a)), x);
    }
}
