package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberParser;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The operators whose meaning differs from Java's, or depends on the operands' types at run time. */
public final class Operators {

    private Operators() {}

    public static boolean same(double left, double right) {
        return left == right || (Js.isUndefined(left) && Js.isUndefined(right));
    }

    public static boolean strictEquals(String left, String right) {
        if (left == null || right == null) {
            return left == right;
        }
        // Against a constant, such as a parser's symbol, the JIT folds this to one comparison of characters.
        return right.length() == 1 ? Characters.is(left, right.charAt(0)) : left.equals(right);
    }

    public static boolean strictEquals(Object left, Object right) {
        if (left instanceof Double) {
            return right instanceof Double && ((Double) left).doubleValue() == ((Double) right).doubleValue();
        }
        if (left == right) {
            return true;
        }
        return (left instanceof String || left instanceof Boolean || left instanceof BigInteger) && left.equals(right);
    }

    public static boolean looseEquals(Object left, Object right) {
        if (Js.isNullish(left) || Js.isNullish(right)) {
            return Js.isNullish(left) && Js.isNullish(right);
        }
        if (!Conversions.isPrimitive(left) && !Conversions.isPrimitive(right)) {
            return left == right;
        }
        Object a = Conversions.toPrimitive(left, Conversions.Hint.DEFAULT);
        Object b = Conversions.toPrimitive(right, Conversions.Hint.DEFAULT);
        if (Js.isNullish(a) || Js.isNullish(b) || a instanceof JsSymbol || b instanceof JsSymbol) {
            return a == b;
        }
        return compare(a, b) == 0;
    }

    public static double remainder(double left, double right) {
        long dividend = (long) left;
        long divisor = (long) right;
        if (dividend == left && divisor == right && dividend >= 0 && dividend < Long.MAX_VALUE && divisor > 0) {
            return dividend == 0 ? left : dividend % divisor;
        }
        return wideRemainder(left, right);
    }

    public static double remainder(int left, int right) {
        return left >= 0 && right > 0 ? left % right : wideRemainder(left, right);
    }

    public static double remainder(long left, long right) {
        return left >= 0 && right > 0 ? left % right : wideRemainder(left, right);
    }

    private static double wideRemainder(double left, double right) {
        long dividend = (long) left;
        long divisor = (long) right;
        if (
            dividend == left &&
            divisor == right &&
            divisor != 0 &&
            dividend != Long.MAX_VALUE &&
            divisor != Long.MAX_VALUE
        ) {
            return Math.copySign((double) (dividend % divisor), left);
        }
        return left != left || right != right ? Double.NaN : left % right;
    }

    public static Object add(Object left, Object right) {
        if (left instanceof Double && right instanceof Double) {
            return (Double) left + (Double) right;
        }
        return addAnything(left, right);
    }

    private static Object addAnything(Object left, Object right) {
        Object a = Conversions.toPrimitive(left, Conversions.Hint.DEFAULT);
        Object b = Conversions.toPrimitive(right, Conversions.Hint.DEFAULT);
        if (a instanceof String || b instanceof String) {
            return Js.toStr(a).concat(Js.toStr(b));
        }
        if (areBig(a, b)) {
            return big(a).add(big(b));
        }
        return Js.toNumber(a) + Js.toNumber(b);
    }

    public static Object subtract(Object left, Object right) {
        return areBig(left, right) ? big(left).subtract(big(right)) : Js.box(Js.toNumber(left) - Js.toNumber(right));
    }

    public static Object multiply(Object left, Object right) {
        return areBig(left, right) ? big(left).multiply(big(right)) : Js.box(Js.toNumber(left) * Js.toNumber(right));
    }

    public static Object divide(Object left, Object right) {
        return areBig(left, right)
            ? BigInts.divide(big(left), big(right))
            : Js.box(Js.toNumber(left) / Js.toNumber(right));
    }

    public static Object modulo(Object left, Object right) {
        return areBig(left, right)
            ? BigInts.remainder(big(left), big(right))
            : Js.box(remainder(Js.toNumber(left), Js.toNumber(right)));
    }

    public static Object power(Object left, Object right) {
        return areBig(left, right)
            ? BigInts.power(big(left), big(right))
            : Js.box(JsMath.pow(Js.toNumber(left), Js.toNumber(right)));
    }

    public static Object negate(Object value) {
        return value instanceof BigInteger ? big(value).negate() : Js.box(-Js.toNumber(value));
    }

    public static Object and(Object left, Object right) {
        return areBig(left, right) ? big(left).and(big(right)) : Js.box(bits(left) & bits(right));
    }

    public static Object or(Object left, Object right) {
        return areBig(left, right) ? big(left).or(big(right)) : Js.box(bits(left) | bits(right));
    }

    public static Object xor(Object left, Object right) {
        return areBig(left, right) ? big(left).xor(big(right)) : Js.box(bits(left) ^ bits(right));
    }

    public static Object not(Object value) {
        return value instanceof BigInteger ? big(value).not() : Js.box(~bits(value));
    }

    public static Object shiftLeft(Object left, Object right) {
        return areBig(left, right) ? BigInts.shiftLeft(big(left), big(right)) : Js.box(bits(left) << bits(right));
    }

    public static Object shiftRight(Object left, Object right) {
        return areBig(left, right) ? BigInts.shiftRight(big(left), big(right)) : Js.box(bits(left) >> bits(right));
    }

    public static double compare(String left, String right) {
        return left == null || right == null ? Double.NaN : left.compareTo(right);
    }

    public static double compare(Object left, Object right) {
        if (left instanceof Double && right instanceof Double) {
            return compareNumbers((Double) left, (Double) right);
        }
        Object a = Conversions.toPrimitive(left, Conversions.Hint.NUMBER);
        Object b = Conversions.toPrimitive(right, Conversions.Hint.NUMBER);
        if (a instanceof String && b instanceof String) {
            return ((String) a).compareTo((String) b);
        }
        if (a instanceof BigInteger) {
            return compareBig(big(a), b);
        }
        return b instanceof BigInteger ? -compareBig(big(b), a) : compareNumbers(Js.toNumber(a), Js.toNumber(b));
    }

    private static double compareNumbers(double left, double right) {
        return left == right ? 0 : left - right;
    }

    private static double compareBig(BigInteger left, Object right) {
        Object other = right instanceof String ? NumberParser.parseBigInt((String) right) : right;
        if (other instanceof BigInteger) {
            return left.compareTo(big(other));
        }
        double number = Js.toNumber(other);
        return Double.isFinite(number) ? new BigDecimal(left).compareTo(new BigDecimal(number)) : -number;
    }

    private static boolean areBig(Object left, Object right) {
        if (left instanceof BigInteger != right instanceof BigInteger) {
            throw new JsTypeError("Cannot mix BigInt and other types, use explicit conversions");
        }
        return left instanceof BigInteger;
    }

    private static BigInteger big(Object value) {
        return (BigInteger) value;
    }

    private static int bits(Object value) {
        return Js.toInt32(Js.toNumber(value));
    }
}
