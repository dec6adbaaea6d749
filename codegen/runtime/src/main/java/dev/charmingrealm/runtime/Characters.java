package dev.charmingrealm.runtime;

/** Strings of at most one character as {@code int} codes: a code point, {@link #EMPTY} or {@link #UNDEFINED}. */
public final class Characters {

    public static final int EMPTY = -1;
    public static final int UNDEFINED = -2;
    /** What {@link #codeOf} gives for a longer string. It is never stored. */
    private static final int SEVERAL = -3;

    private Characters() {}

    public static String text(int code) {
        if (code == (char) code) {
            return Strings.of((char) code);
        }
        return code == EMPTY ? "" : code == UNDEFINED ? null : new String(Character.toChars(code));
    }

    public static int codeOf(String text) {
        if (text == null) {
            return UNDEFINED;
        }
        if (text.length() == 1) {
            return text.charAt(0);
        }
        return text.isEmpty() ? EMPTY : after(text, 0) == text.length() ? text.codePointAt(0) : SEVERAL;
    }

    /** {@code text[index]}. */
    public static int unitAt(String text, long index) {
        int at = (int) index;
        return at < text.length() && at >= 0 && at == index ? text.charAt(at) : UNDEFINED;
    }

    public static int unitAt(String text, double index) {
        return unitAt(text, (int) index == index ? (int) index : -1);
    }

    public static int charAt(String text, double index) {
        int at = (int) index;
        return at < text.length() && at >= 0 ? text.charAt(at) : EMPTY;
    }

    public static int fromCharCode(int code) {
        return (char) code;
    }

    public static int fromCharCode(double code) {
        return (char) Js.toInt32(code);
    }

    /** {@code character.charCodeAt(0)}. */
    public static double firstUnit(int code) {
        return code == (char) code ? code : Strings.charCodeAt(text(code), 0);
    }

    public static int indexOf(String text, int code) {
        return code >= 0 ? text.indexOf(code) : Strings.indexOf(text, text(code));
    }

    public static int orHighest(int code) {
        return code == UNDEFINED ? Integer.MAX_VALUE : code;
    }

    public static boolean is(String text, char unit) {
        return text != null && text.length() == 1 && text.charAt(0) == unit;
    }

    /** Negative, zero or positive as the text sorts before, with or after the character. NaN for {@code undefined}. */
    public static double order(String text, char unit) {
        if (text != null && text.length() == 1) {
            return text.charAt(0) - unit;
        }
        return Operators.compare(text, Strings.of(unit));
    }

    /** Where the code point after the one at this index starts. */
    public static int after(String text, int index) {
        return index + Character.charCount(text.codePointAt(index));
    }

    /** The code point that starts at an index, as {@code for…of} gives it. */
    public static String pointAt(String text, int index) {
        return text(text.codePointAt(index));
    }
}
