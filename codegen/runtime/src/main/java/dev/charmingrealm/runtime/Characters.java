package dev.charmingrealm.runtime;

/** What compiled code does with strings of one character, in terms of {@code char}. */
public final class Characters {

    private Characters() {}

    /** The code unit of {@code text[index]}, or -1 for {@code undefined}. */
    public static int unitAt(String text, int index) {
        return index < text.length() && index >= 0 ? text.charAt(index) : -1;
    }

    public static int unitAt(String text, long index) {
        return unitAt(text, (int) index == index ? (int) index : -1);
    }

    public static int unitAt(String text, double index) {
        return unitAt(text, (int) index == index ? (int) index : -1);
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

    /** The code point that starts at an index, as {@code for…of} gives it. */
    public static String pointAt(String text, int index) {
        char first = text.charAt(index);
        return Character.isHighSurrogate(first) ? text.substring(index, after(text, index)) : Strings.of(first);
    }

    /** Where the next code point starts. */
    public static int after(String text, int index) {
        return index + (Character.isHighSurrogate(text.charAt(index)) ? Character.charCount(text.codePointAt(index)) : 1);
    }
}
