package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.Whitespace;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** The methods of a string. */
public final class Strings {

    static final int MAX_LENGTH = (1 << 29) - 24;
    private static final String[] SINGLE = new String[256];

    static {
        Arrays.setAll(SINGLE, code -> String.valueOf((char) code).intern());
    }

    private Strings() {}

    static String of(char c) {
        return c < SINGLE.length ? SINGLE[c] : String.valueOf(c);
    }

    public static int length(String text) {
        return text.length();
    }

    public static String get(String text, int index) {
        return index >= 0 && index < text.length() ? of(text.charAt(index)) : null;
    }

    public static String get(String text, long index) {
        return get(text, (int) index == index ? (int) index : -1);
    }

    public static String get(String text, double index) {
        return get(text, (int) index == index ? (int) index : -1);
    }

    public static String at(String text, double index) {
        return get(text, Conversions.fromEitherEnd(index, text.length()));
    }

    public static String charAt(String text, int index) {
        return index >= 0 && index < text.length() ? of(text.charAt(index)) : "";
    }

    public static String charAt(String text, double index) {
        return charAt(text, (int) index);
    }

    public static double charCodeAt(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : Double.NaN;
    }

    public static double charCodeAt(String text, long index) {
        return charCodeAt(text, (int) index == index ? (int) index : -1);
    }

    public static double charCodeAt(String text, double index) {
        return charCodeAt(text, (int) index);
    }

    public static double codePointAt(String text, double index) {
        int at = (int) index;
        return at >= 0 && at < text.length() ? text.codePointAt(at) : Js.UNDEFINED;
    }

    public static String concat(String text, Object... others) {
        StringBuilder joined = new StringBuilder(text);
        for (Object other : others) {
            joined.append(Js.toStr(other));
        }
        return joined.toString();
    }

    public static int indexOf(String text, String part) {
        return find(text, orUndefined(part), 0);
    }

    public static int indexOf(String text, String part, double from) {
        return text.indexOf(orUndefined(part), Conversions.clamp(from, text.length()));
    }

    public static int lastIndexOf(String text, String part) {
        return text.lastIndexOf(orUndefined(part));
    }

    public static int lastIndexOf(String text, String part, double from) {
        return text.lastIndexOf(
            orUndefined(part),
            from != from ? text.length() : Conversions.clamp(from, text.length())
        );
    }

    public static boolean includes(String text, String part) {
        return indexOf(text, part) >= 0;
    }

    public static boolean includes(String text, String part, double from) {
        return indexOf(text, part, from) >= 0;
    }

    public static boolean startsWith(String text, String part) {
        return text.startsWith(orUndefined(part));
    }

    public static boolean startsWith(String text, String part, double from) {
        return text.startsWith(orUndefined(part), Conversions.clamp(from, text.length()));
    }

    public static boolean endsWith(String text, String part) {
        return text.endsWith(orUndefined(part));
    }

    public static boolean endsWith(String text, String part, double end) {
        return endsWith(substring(text, 0, end), part);
    }

    public static String slice(String text) {
        return toString(text);
    }

    public static String slice(String text, double start) {
        return text.substring(Conversions.relative(start, text.length()));
    }

    public static String slice(String text, int start, int end) {
        return start >= 0 && start <= end && end <= text.length()
            ? text.substring(start, end)
            : slice(text, (double) start, (double) end);
    }

    public static String slice(String text, double start, double end) {
        int from = Conversions.relative(start, text.length());
        return text.substring(from, Math.max(from, Conversions.relativeEnd(end, text.length())));
    }

    public static String substring(String text, double start) {
        return text.substring(Conversions.clamp(start, text.length()));
    }

    public static String substring(String text, double start, double end) {
        int from = Conversions.clamp(start, text.length());
        int to = Js.isUndefined(end) ? text.length() : Conversions.clamp(end, text.length());
        return text.substring(Math.min(from, to), Math.max(from, to));
    }

    public static String substr(String text, double start) {
        return slice(text, start);
    }

    public static String substr(String text, double start, double count) {
        int from = Conversions.relative(start, text.length());
        return Js.isUndefined(count)
            ? text.substring(from)
            : text.substring(from, from + Conversions.clamp(count, text.length() - from));
    }

    public static String toLowerCase(String text) {
        if (text.length() == 1 && text.charAt(0) < 0x80) {
            return SINGLE[Character.toLowerCase(text.charAt(0))];
        }
        return text.toLowerCase(Locale.ROOT);
    }

    public static String toUpperCase(String text) {
        if (text.length() == 1 && text.charAt(0) < 0x80) {
            return SINGLE[Character.toUpperCase(text.charAt(0))];
        }
        return text.toUpperCase(Locale.ROOT);
    }

    public static String toLocaleLowerCase(String text) {
        return toLowerCase(text);
    }

    public static String toLocaleLowerCase(String text, Object locales) {
        return text.toLowerCase(Locale.forLanguageTag(Locales.first(locales)));
    }

    public static String toLocaleUpperCase(String text) {
        return toUpperCase(text);
    }

    public static String toLocaleUpperCase(String text, Object locales) {
        return text.toUpperCase(Locale.forLanguageTag(Locales.first(locales)));
    }

    public static String trim(String text) {
        return Whitespace.trim(text);
    }

    public static String trimStart(String text) {
        return Whitespace.trimStart(text);
    }

    public static String trimEnd(String text) {
        return Whitespace.trimEnd(text);
    }

    public static String trimLeft(String text) {
        return trimStart(text);
    }

    public static String trimRight(String text) {
        return trimEnd(text);
    }

    public static String padStart(String text, double length) {
        return padStart(text, length, " ");
    }

    public static String padStart(String text, double length, String filler) {
        return padding(text, length, filler).concat(text);
    }

    public static String padEnd(String text, double length) {
        return padEnd(text, length, " ");
    }

    public static String padEnd(String text, double length, String filler) {
        return text.concat(padding(text, length, filler));
    }

    public static String repeat(String text, double count) {
        if (count <= -1 || count == Double.POSITIVE_INFINITY) {
            throw new JsRangeError("Invalid count value: " + Js.toStr(count));
        }
        return cycle(text, Conversions.toInteger(count) * text.length());
    }

    private static String padding(String text, double length, String filler) {
        return cycle(filler == null ? " " : filler, Conversions.toInteger(length) - text.length());
    }

    private static String cycle(String unit, double length) {
        if (length <= 0 || unit.isEmpty()) {
            return "";
        }
        if (length > MAX_LENGTH) {
            throw new JsRangeError("Invalid string length");
        }
        StringBuilder text = new StringBuilder((int) length + unit.length());
        while (text.length() < length) {
            text.append(unit);
        }
        return text.substring(0, (int) length);
    }

    public static String normalize(String text) {
        return normalize(text, null);
    }

    public static String normalize(String text, String form) {
        if (form != null && !Arrays.asList("NFC", "NFD", "NFKC", "NFKD").contains(form)) {
            throw new JsRangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
        }
        return Normalizer.normalize(text, form == null ? Normalizer.Form.NFC : Normalizer.Form.valueOf(form));
    }

    public static boolean isWellFormed(String text) {
        return toWellFormed(text).equals(text);
    }

    public static String toWellFormed(String text) {
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            if (isLoneSurrogate(text, i)) {
                units[i] = '\uFFFD';
            }
        }
        return new String(units);
    }

    static boolean isLoneSurrogate(String text, int index) {
        char c = text.charAt(index);
        return (
            Character.isSurrogate(c) &&
            (Character.isHighSurrogate(c) ? text.codePointAt(index) : text.codePointBefore(index + 1)) == c
        );
    }

    public static int localeCompare(String text, String other) {
        return localeCompare(text, other, null, null);
    }

    public static int localeCompare(String text, String other, Object locales) {
        return localeCompare(text, other, locales, null);
    }

    public static int localeCompare(String text, String other, Object locales, Object options) {
        return Locales.collation(locales, options).compare(text, orUndefined(other));
    }

    public static JsArray<String> split(String text, Object separator) {
        return split(text, separator, Js.UNDEFINED);
    }

    public static JsArray<String> split(String text, Object separator, double limit) {
        JsArray<String> parts = separator instanceof JsRegExp
            ? ((JsRegExp) separator).split(text)
            : separator == null ? JsArray.<String>of(toString(text)) : splitAt(text, Js.toStr(separator));
        if (!Js.isUndefined(limit) && Js.toUint32(limit) < parts.length()) {
            parts.setLength(Js.toUint32(limit));
        }
        return parts;
    }

    private static JsArray<String> splitAt(String text, String separator) {
        if (separator.isEmpty()) {
            Object[] units = new Object[text.length()];
            Arrays.setAll(units, index -> of(text.charAt(index)));
            return JsArray.of(units);
        }
        JsArray<String> parts = JsArray.empty();
        int start = 0;
        for (int end = find(text, separator, 0); end >= 0; end = find(text, separator, start)) {
            parts.push(text.substring(start, end));
            start = end + separator.length();
        }
        return parts.append(text.substring(start));
    }

    private static int find(String text, String part, int from) {
        return part.length() == 1 ? text.indexOf(part.charAt(0), from) : text.indexOf(part, from);
    }

    public static String replace(String text, Object pattern, Object replacement) {
        return new Replacement(text, replacement).of(pattern, false);
    }

    public static String replaceAll(String text, Object pattern, Object replacement) {
        if (pattern instanceof JsRegExp && !((JsRegExp) pattern).global()) {
            throw new JsTypeError("String.prototype.replaceAll called with a non-global RegExp argument");
        }
        if (pattern instanceof String && replacement instanceof String && ((String) replacement).indexOf('$') < 0) {
            return text.replace((String) pattern, (String) replacement);
        }
        return new Replacement(text, replacement).of(pattern, true);
    }

    public static Object match(String text, Object pattern) {
        return (pattern instanceof JsRegExp ? (JsRegExp) pattern : new JsRegExp(pattern)).match(toString(text));
    }

    public static JsIterator<JsRegExpMatch> matchAll(String text, Object pattern) {
        return (pattern instanceof JsRegExp ? (JsRegExp) pattern : new JsRegExp(pattern, "g")).matchAll(text);
    }

    public static int search(String text, Object pattern) {
        return (pattern instanceof JsRegExp ? (JsRegExp) pattern : new JsRegExp(pattern)).search(text);
    }

    public static String toString(String text) {
        return Objects.requireNonNull(text);
    }

    public static String toLocaleString(String text) {
        return toString(text);
    }

    public static String valueOf(String text) {
        return toString(text);
    }

    private static String orUndefined(String argument) {
        return argument == null ? "undefined" : argument;
    }
}
