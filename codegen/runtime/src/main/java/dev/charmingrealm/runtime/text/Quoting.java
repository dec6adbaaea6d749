package dev.charmingrealm.runtime.text;

/** Quotes strings as Node's {@code util.inspect} does. */
public final class Quoting {

    private Quoting() {}

    /** Uses the first kind of quote that the text does not contain. */
    public static String quote(String text) {
        char quote = '\'';
        if (text.contains("'")) {
            quote = !text.contains("\"") ? '"' : !text.contains("`") && !text.contains("${") ? '`' : quote;
        }
        return quote + escape(text, quote) + quote;
    }

    public static String key(String key) {
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if (c >= 128 || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
                return quote(key);
            }
        }
        return key.isEmpty() ? "''" : "__proto__".equals(key) ? "['__proto__']" : key;
    }

    private static String escape(String text, char quote) {
        StringBuilder out = new StringBuilder();
        text
            .codePoints()
            .forEach(c -> {
                int simple = "\b\t\n\f\r".indexOf(c);
                if (simple >= 0) {
                    out.append('\\').append("btnfr".charAt(simple));
                } else if (c == quote || c == '\\') {
                    out.append('\\').append((char) c);
                } else if (Character.isISOControl(c)) {
                    out.append(String.format("\\x%02X", c));
                } else if (Character.getType(c) == Character.SURROGATE) {
                    out.append(String.format("\\u%04x", c));
                } else {
                    out.appendCodePoint(c);
                }
            });
        return out.toString();
    }
}
