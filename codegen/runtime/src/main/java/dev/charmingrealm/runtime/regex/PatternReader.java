package dev.charmingrealm.runtime.regex;

import dev.charmingrealm.runtime.JsSyntaxError;
import dev.charmingrealm.runtime.text.Whitespace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The text of a pattern, and the parts of its grammar that stand for characters. */
final class PatternReader {

    final String source;
    final boolean unicode;
    int position;

    private final String flags;
    private final boolean ignoreCase;

    PatternReader(String source, String flags) {
        this.source = source;
        this.flags = flags;
        this.unicode = flags.contains("u");
        this.ignoreCase = flags.contains("i");
    }

    boolean atEnd() {
        return position >= source.length();
    }

    int peek() {
        return atEnd() ? -1 : source.charAt(position);
    }

    int next() {
        int c = unicode ? source.codePointAt(position) : source.charAt(position);
        position += Character.charCount(c);
        return c;
    }

    boolean take(String text) {
        boolean found = source.startsWith(text, position);
        position += found ? text.length() : 0;
        return found;
    }

    /** A decimal number, which saturates, or -1. */
    int number() {
        long value = -1;
        while (CharSet.isDigit(peek())) {
            value = Math.min(Integer.MAX_VALUE, Math.max(value, 0) * 10 + next() - '0');
        }
        return (int) value;
    }

    /** The text up to a closing character, which is skipped. */
    String until(char closer, String complaint) {
        int end = source.indexOf(closer, position);
        if (end <= position) {
            throw error(complaint);
        }
        String text = source.substring(position, end);
        position = end + 1;
        return text;
    }

    JsSyntaxError error(String problem) {
        return new JsSyntaxError("Invalid regular expression: /" + source + "/" + flags + ": " + problem);
    }

    IntPredicate literal(int expected) {
        return fold(c -> c == expected);
    }

    /** What follows a backslash outside a class. */
    IntPredicate escape() {
        IntPredicate shorthand = shorthand();
        return shorthand == null ? literal(escapedCharacter(false)) : fold(shorthand);
    }

    /** What follows an opening bracket. */
    IntPredicate characterClass() {
        boolean negated = take("^");
        BitSet listed = new BitSet();
        List<IntPredicate> shorthands = new ArrayList<>();
        while (!take("]")) {
            int low = classMember(shorthands);
            if (source.startsWith("-]", position) || !take("-")) {
                list(listed, low);
                continue;
            }
            int high = classMember(shorthands);
            if (low < 0 || high < 0) {
                if (unicode) {
                    throw error("Invalid character class");
                }
                list(listed, low);
                list(listed, '-');
                list(listed, high);
            } else if (low > high) {
                throw error("Range out of order in character class");
            } else {
                listed.set(low, high + 1);
            }
        }
        IntPredicate members = fold(shorthands.stream().reduce(listed::get, IntPredicate::or));
        return negated ? members.negate() : members;
    }

    private static void list(BitSet listed, int c) {
        if (c >= 0) {
            listed.set(c);
        }
    }

    /** One character, or -1 after adding a shorthand to the list. */
    private int classMember(List<IntPredicate> shorthands) {
        if (atEnd()) {
            throw error("Unterminated character class");
        }
        if (!take("\\")) {
            return next();
        }
        IntPredicate shorthand = shorthand();
        if (shorthand == null) {
            return take("b") ? '\b' : escapedCharacter(true);
        }
        shorthands.add(shorthand);
        return -1;
    }

    private IntPredicate fold(IntPredicate members) {
        return ignoreCase ? CharSet.ignoringCase(members, unicode) : members;
    }

    private IntPredicate shorthand() {
        if (atEnd()) {
            throw error("\\ at end of pattern");
        }
        if ((unicode ? "dDsSwWpP" : "dDsSwW").indexOf(peek()) < 0) {
            return null;
        }
        int letter = next();
        IntPredicate members;
        switch (Character.toLowerCase(letter)) {
            case 'd':
                members = CharSet::isDigit;
                break;
            case 's':
                members = Whitespace::isSpace;
                break;
            case 'w':
                members = c -> CharSet.isWord(c, unicode && ignoreCase);
                break;
            default:
                members = take("{") ? UnicodeProperties.named(until('}', "Invalid property name")) : null;
        }
        if (members == null) {
            throw error("Invalid property name");
        }
        return Character.isUpperCase(letter) ? members.negate() : members;
    }

    private int escapedCharacter(boolean inClass) {
        int c = next();
        if ("tnvfr".indexOf(c) >= 0) {
            return '\t' + "tnvfr".indexOf(c);
        }
        if (c == 'c') {
            return control(inClass);
        }
        if (c >= '0' && c <= '7') {
            return octal(c - '0');
        }
        int code = c == 'x' ? hex(2) : c == 'u' ? unicodeEscape() : -1;
        if (code >= 0) {
            return code;
        }
        if (unicode && "^$\\.*+?()[]{}|/".indexOf(c) < 0 && !(inClass && c == '-')) {
            throw error(c == 'u' ? "Invalid Unicode escape" : "Invalid escape");
        }
        return c;
    }

    private int control(boolean inClass) {
        if (CharSet.isLetter(peek()) || (inClass && !unicode && CharSet.isWord(peek(), false))) {
            return next() % 32;
        }
        if (unicode) {
            throw error("Invalid unicode escape");
        }
        position--;
        return '\\';
    }

    private int octal(int first) {
        if (unicode && (first > 0 || CharSet.isDigit(peek()))) {
            throw error("Invalid decimal escape");
        }
        int value = first;
        for (int digits = 1; digits < 3 && value < 32 && peek() >= '0' && peek() <= '7'; digits++) {
            value = value * 8 + next() - '0';
        }
        return value;
    }

    private int unicodeEscape() {
        if (unicode && take("{")) {
            int code = hex(source.indexOf('}', position) - position);
            return take("}") && code <= Character.MAX_CODE_POINT ? code : -1;
        }
        int unit = hex(4);
        int after = position;
        if (unicode && unit >= 0 && Character.isHighSurrogate((char) unit) && take("\\u")) {
            int low = hex(4);
            if (Character.isLowSurrogate((char) low)) {
                return Character.toCodePoint((char) unit, (char) low);
            }
            position = after;
        }
        return unit;
    }

    /** So many hexadecimal digits, or -1 without moving. */
    private int hex(int count) {
        if (count <= 0 || position + count > source.length()) {
            return -1;
        }
        int value = 0;
        for (int i = position; i < position + count; i++) {
            int digit = source.charAt(i) < 128 ? Character.digit(source.charAt(i), 16) : -1;
            if (digit < 0 || value > Character.MAX_CODE_POINT) {
                return -1;
            }
            value = value * 16 + digit;
        }
        position += count;
        return value;
    }
}
