package dev.charmingrealm.runtime.text;

import java.math.BigInteger;

/** Reads numbers by JavaScript's grammar, which is not Java's. */
public final class NumberParser {

    private static final int MAX_LONG_DIGITS = 12;

    private NumberParser() {}

    /** {@code Number(text)}. */
    public static double parse(String source) {
        double simple = smallInteger(source);
        if (simple >= 0) {
            return simple;
        }
        String text = Whitespace.trim(source);
        if (text.isEmpty()) {
            return 0;
        }
        int radix = prefixRadix(text, 0);
        if (radix != 10) {
            return digitsEnd(text, 2, radix) == text.length() ? integer(text, 2, text.length(), radix) : Double.NaN;
        }
        return decimalEnd(text) == text.length() ? decimal(text) : Double.NaN;
    }

    public static double parseFloat(String source) {
        String text = Whitespace.trimStart(source);
        int end = decimalEnd(text);
        return end == 0 ? Double.NaN : decimal(text.substring(0, end));
    }

    public static double parseInt(String source, int requestedRadix) {
        String text = Whitespace.trimStart(source);
        int start = signEnd(text, 0);
        int radix = requestedRadix == 0 ? 10 : requestedRadix;
        if ((requestedRadix == 0 || requestedRadix == 16) && prefixRadix(text, start) == 16) {
            radix = 16;
            start += 2;
        }
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            return Double.NaN;
        }
        double value = integer(text, start, digitsEnd(text, start, radix), radix);
        return text.startsWith("-") ? -value : value;
    }

    /** {@code BigInt(text)}, or {@code null} if the text is not an integer. */
    public static BigInteger parseBigInt(String source) {
        String text = Whitespace.trim(source);
        if (text.isEmpty()) {
            return BigInteger.ZERO;
        }
        int radix = prefixRadix(text, 0);
        int start = radix == 10 ? signEnd(text, 0) : 2;
        if (start == text.length() || digitsEnd(text, start, radix) < text.length()) {
            return null;
        }
        return new BigInteger(radix == 10 ? text : text.substring(start), radix);
    }

    /** The value of a few decimal digits, which is what most numbers are; -1 for any other text. */
    private static double smallInteger(String text) {
        if (text.length() > MAX_LONG_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    private static double decimal(String text) {
        return text.length() <= MAX_LONG_DIGITS && digitsEnd(text, 0, 10) == text.length()
            ? integer(text, 0, text.length(), 10)
            : Double.parseDouble(text);
    }

    private static double integer(String text, int start, int end, int radix) {
        if (start == end) {
            return Double.NaN;
        }
        if (end - start > MAX_LONG_DIGITS) {
            return new BigInteger(text.substring(start, end), radix).doubleValue();
        }
        long value = 0;
        for (int i = start; i < end; i++) {
            value = value * radix + Character.digit(text.charAt(i), radix);
        }
        return value;
    }

    /** Where the longest decimal number at the start of the text ends. */
    private static int decimalEnd(String text) {
        int start = signEnd(text, 0);
        if (text.startsWith("Infinity", start)) {
            return start + "Infinity".length();
        }
        int end = digitsEnd(text, start, 10);
        boolean hasPoint = text.startsWith(".", end);
        if (hasPoint) {
            end = digitsEnd(text, end + 1, 10);
        }
        if (end - start == (hasPoint ? 1 : 0)) {
            return 0;
        }
        if (text.startsWith("e", end) || text.startsWith("E", end)) {
            int exponent = signEnd(text, end + 1);
            int exponentEnd = digitsEnd(text, exponent, 10);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    private static int prefixRadix(String text, int at) {
        if (at + 1 >= text.length() || text.charAt(at) != '0') {
            return 10;
        }
        char letter = Character.toLowerCase(text.charAt(at + 1));
        return letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
    }

    private static int signEnd(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int digitsEnd(String text, int start, int radix) {
        int end = start;
        while (end < text.length() && text.charAt(end) <= 'z' && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }
}
