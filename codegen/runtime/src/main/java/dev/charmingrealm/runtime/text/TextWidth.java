package dev.charmingrealm.runtime.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** How many terminal columns a text takes, which is what Node aligns by. */
public final class TextWidth {

    private static final Pattern COLOUR_CODES = Pattern.compile("\u001B\\[[0-9;]*m");
    private static final IntPredicate EMOJI = PropertyRanges.named("Emoji_Presentation");
    /** The first and last code point of each East Asian wide range. */
    private static final int[] WIDE = {
        0x1100,
        0x115F,
        0x2329,
        0x232A,
        0x2E80,
        0x303E,
        0x3040,
        0x3247,
        0x3250,
        0xA4C6,
        0xA960,
        0xA97C,
        0xAC00,
        0xD7A3,
        0xF900,
        0xFAFF,
        0xFE10,
        0xFE19,
        0xFE30,
        0xFE6B,
        0xFF01,
        0xFF60,
        0xFFE0,
        0xFFE6,
        0x1B000,
        0x1B2FF,
        0x1F200,
        0x1F265,
        0x20000,
        0x3FFFD,
    };

    private TextWidth() {}

    public static int of(String text) {
        String plain = text.indexOf(0x1B) < 0 ? text : COLOUR_CODES.matcher(text).replaceAll("");
        return Normalizer.normalize(plain, Normalizer.Form.NFC).codePoints().map(TextWidth::ofCodePoint).sum();
    }

    private static int ofCodePoint(int c) {
        int type = Character.getType(c);
        if (
            c != 0xAD &&
            (type == Character.CONTROL ||
                type == Character.FORMAT ||
                type == Character.NON_SPACING_MARK ||
                type == Character.ENCLOSING_MARK)
        ) {
            return 0;
        }
        int found = Arrays.binarySearch(WIDE, c);
        return found >= 0 || -found % 2 == 0 || EMOJI.test(c) ? 2 : 1;
    }
}
