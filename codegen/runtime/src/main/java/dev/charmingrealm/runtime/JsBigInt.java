package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberParser;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The global {@code BigInt}. */
public final class JsBigInt {

    private JsBigInt() {}

    public static BigInteger call(double value) {
        if (!JsNumber.isInteger(value)) {
            throw new JsRangeError(
                "The number " + Js.toStr(value) + " cannot be converted to a BigInt because it is not an integer"
            );
        }
        return Math.abs(value) < 0x1p63 ? BigInteger.valueOf((long) value) : new BigDecimal(value).toBigInteger();
    }

    public static BigInteger call(Object value) {
        Object primitive = Conversions.toPrimitive(value, Conversions.Hint.NUMBER);
        if (primitive instanceof BigInteger) {
            return (BigInteger) primitive;
        }
        if (primitive instanceof Double || primitive instanceof Boolean) {
            return call(Js.toNumber(primitive));
        }
        String failure = "Cannot convert " + JsString.call(primitive) + " to a BigInt";
        if (!(primitive instanceof String)) {
            throw new JsTypeError(failure);
        }
        BigInteger parsed = NumberParser.parseBigInt((String) primitive);
        if (parsed == null) {
            throw new JsSyntaxError(failure);
        }
        return parsed;
    }

    public static BigInteger asUintN(double bits, BigInteger value) {
        if (bits <= -1) {
            throw new JsRangeError("Invalid value: not (convertible to) a safe integer");
        }
        return value.and(BigInteger.ONE.shiftLeft((int) bits).subtract(BigInteger.ONE));
    }

    public static BigInteger asIntN(double bits, BigInteger value) {
        BigInteger unsigned = asUintN(bits, value);
        int width = (int) bits;
        return width > 0 && unsigned.testBit(width - 1) ? unsigned.subtract(BigInteger.ONE.shiftLeft(width)) : unsigned;
    }
}
