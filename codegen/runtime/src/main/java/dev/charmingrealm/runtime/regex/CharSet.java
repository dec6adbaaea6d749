package dev.charmingrealm.runtime.regex;

import java.util.function.IntPredicate;

/** A set of characters, with the answers for ASCII worked out in advance. */
final class CharSet {

    /** Characters that belong to a case pair without being what its other members map to. */
    private static final String CASE_VARIANTS =
        "\u00B5\u017F\u01C5\u01C8\u01CB\u01F2\u0345\u03C2\u03D0\u03D1\u03D5\u03D6\u03F0\u03F1\u03F4" +
        "\u03F5\u1E9B\u1E9E\u1FBE\u2126\u212A\u212B";

    private final boolean[] ascii = new boolean[128];
    private final IntPredicate members;

    CharSet(IntPredicate members) {
        this.members = members;
        for (int c = 0; c < ascii.length; c++) {
            ascii[c] = members.test(c);
        }
    }

    boolean contains(int c) {
        return c < ascii.length ? ascii[c] : members.test(c);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c | ' ') >= 'a' && (c | ' ') <= 'z';
    }

    /** With the flags {@code iu}, the long s and the Kelvin sign fold to ASCII letters and so are word characters. */
    static boolean isWord(int c, boolean folded) {
        return isLetter(c) || isDigit(c) || c == '_' || (folded && (c == 0x17F || c == 0x212A));
    }

    /** What a character is compared as when case is ignored. */
    static int canonical(int c, boolean unicode) {
        int upper = Character.toUpperCase(c);
        if (unicode) {
            return c == 0x130 || c == 0x131 ? c : Character.toLowerCase(upper);
        }
        return c >= 128 && upper < 128 ? c : upper;
    }

    static IntPredicate ignoringCase(IntPredicate members, boolean unicode) {
        return c -> {
            int upper = Character.toUpperCase(c);
            int lower = Character.toLowerCase(upper);
            int canonical = canonical(c, unicode);
            for (int other : new int[] { c, Character.toUpperCase(lower), lower, upper }) {
                if (members.test(other) && canonical(other, unicode) == canonical) {
                    return true;
                }
            }
            for (int i = 0; (unicode || c >= 128) && i < CASE_VARIANTS.length(); i++) {
                if (members.test(CASE_VARIANTS.charAt(i)) && canonical(CASE_VARIANTS.charAt(i), unicode) == canonical) {
                    return true;
                }
            }
            return false;
        };
    }
}
