package dev.charmingrealm.runtime;

/** A string variable or field that is added to repeatedly. It only ever grows: assigning to it makes a new one. */
public final class TextBuffer {

    /** The whole text, if it has been asked for since the last append. Before the first, it may be undefined. */
    private String text;
    private StringBuilder builder;

    public TextBuffer(String text) {
        this.text = text;
    }

    public TextBuffer append(String part) {
        if (part != null && part.length() == 1) {
            open().append(part.charAt(0));
        } else {
            open().append(part);
        }
        return this;
    }

    /** Takes a code of {@link Characters}. */
    public TextBuffer appendCharacter(int code) {
        if (code == (char) code) {
            open().append((char) code);
            return this;
        }
        return append(Js.toStr(Characters.text(code)));
    }

    public TextBuffer append(long part) {
        open().append(part);
        return this;
    }

    public TextBuffer append(boolean part) {
        open().append(part);
        return this;
    }

    /** The place for {@link #appendAt}. */
    public int mark() {
        return builder == null ? Js.toStr(text).length() : builder.length();
    }

    /** The text as it was at a mark, followed by a part. That is this buffer, unless it has grown since. */
    public TextBuffer appendAt(int mark, String part) {
        return (mark == mark() ? this : new TextBuffer(builder.substring(0, mark))).append(part);
    }

    public int length() {
        return builder == null ? text.length() : builder.length();
    }

    @Override
    public String toString() {
        if (text == null && builder != null) {
            text = builder.toString();
        }
        return text;
    }

    private StringBuilder open() {
        if (builder == null) {
            builder = "".equals(text) ? new StringBuilder() : new StringBuilder(Js.toStr(text));
        }
        if (text != null) {
            text = null;
        }
        return builder;
    }
}
