package dev.charmingrealm.runtime;

import java.util.Arrays;

/** A string variable or field that is added to repeatedly. It only ever grows: assigning to it makes a new one. */
public final class TextBuffer {

    private static final char[] UNOPENED = {};
    private static final int FIRST_CAPACITY = 16;

    /** The whole text, if it is {@code textLength} long. Before the first append, it may be undefined. */
    private String text;
    private int textLength;
    /** Not a {@code StringBuilder}, so that adding a character takes a single test. */
    private char[] units;
    private int length;

    /** The empty string. */
    public TextBuffer() {
        text = "";
        units = new char[FIRST_CAPACITY];
    }

    /** It is copied only if something is added. */
    public TextBuffer(String text) {
        this.text = text;
        units = UNOPENED;
        length = Js.toStr(text).length();
        textLength = length;
    }

    public TextBuffer append(String part) {
        String added = part == null ? "null" : part;
        if (added.length() == 1) {
            return appendUnit(added.charAt(0));
        }
        int end = length + added.length();
        if (end > units.length || end < 0) {
            makeRoom(added.length());
        }
        added.getChars(0, added.length(), units, length);
        length = end;
        return this;
    }

    /** Takes a code of {@link Characters}. */
    public TextBuffer appendCharacter(int code) {
        return code == (char) code ? appendUnit((char) code) : append(Js.toStr(Characters.text(code)));
    }

    public TextBuffer append(long part) {
        return append(Long.toString(part));
    }

    public TextBuffer append(boolean part) {
        return append(Boolean.toString(part));
    }

    /** The place for {@link #appendAt}. */
    public int mark() {
        return length;
    }

    /** The text as it was at a mark, followed by a part. That is this buffer, unless it has grown since. */
    public TextBuffer appendAt(int mark, String part) {
        return (mark == length ? this : new TextBuffer(new String(units, 0, mark))).append(part);
    }

    public int length() {
        return units == UNOPENED ? text.length() : length;
    }

    @Override
    public String toString() {
        if (textLength != length) {
            text = new String(units, 0, length);
            textLength = length;
        }
        return text;
    }

    private TextBuffer appendUnit(char unit) {
        int at = length;
        if (at >= units.length) {
            makeRoom(1);
        }
        units[at] = unit;
        length = at + 1;
        return this;
    }

    private void makeRoom(int added) {
        if (added > Strings.MAX_LENGTH - length) {
            throw new JsRangeError("Invalid string length");
        }
        boolean isOpening = units == UNOPENED;
        units = Arrays.copyOf(units, Math.min(2 * (length + added) + FIRST_CAPACITY, Strings.MAX_LENGTH));
        if (isOpening) {
            text = Js.toStr(text);
            text.getChars(0, length, units, 0);
        }
    }
}
