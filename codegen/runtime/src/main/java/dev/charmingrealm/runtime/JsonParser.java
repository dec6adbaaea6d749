package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberParser;
import java.util.Arrays;

/** Reads JSON, and words its errors as Node 20 does. */
final class JsonParser {

    private static final int CONTEXT = 10;
    private static final int END = -1;

    private final String text;
    private int position;

    JsonParser(String text) {
        this.text = text;
    }

    Object parse() {
        Object value = value();
        if (skipSpace() != END) {
            throw new JsSyntaxError("Unexpected non-whitespace character after JSON at position " + position);
        }
        return value;
    }

    private Object value() {
        int c = skipSpace();
        switch (c) {
            case '{':
                return object();
            case '[':
                return array();
            case '"':
                return string();
            case 't':
                return literal("true", true);
            case 'f':
                return literal("false", false);
            case 'n':
                return literal("null", Js.NULL);
            default:
                if (c != '-' && !isDigit()) {
                    throw unexpected();
                }
                return number();
        }
    }

    private JsRecord object() {
        JsRecord object = new JsRecord();
        position++;
        if (takeToken('}')) {
            return object;
        }
        do {
            boolean first = object.count() == 0;
            if (skipSpace() != '"') {
                throw error(first ? "Expected property name or '}'" : "Expected double-quoted property name");
            }
            String key = string();
            if (!takeToken(':')) {
                throw first ? error("Expected ':' after property name") : unexpected();
            }
            object.$set(key, value());
        } while (takeToken(','));
        if (!takeToken('}')) {
            throw error("Expected ',' or '}' after property value");
        }
        return object;
    }

    private JsArray<Object> array() {
        JsArray<Object> array = JsArray.empty();
        position++;
        if (takeToken(']')) {
            return array;
        }
        do {
            array.addSlot(value());
        } while (takeToken(','));
        if (!takeToken(']')) {
            throw error("Expected ',' or ']' after array element");
        }
        return array;
    }

    private String string() {
        StringBuilder unescaped = null;
        int start = ++position;
        for (int c = peek(); c != '"'; c = peek()) {
            if (c < ' ') {
                throw error(c == END ? "Unterminated string" : "Bad control character in string literal");
            }
            if (c == '\\') {
                unescaped = (unescaped == null ? new StringBuilder() : unescaped).append(
                        text,
                        start,
                        position++
                    ).append(escape());
                start = position + 1;
            }
            position++;
        }
        String rest = text.substring(start, position++);
        return unescaped == null ? rest : unescaped.append(rest).toString();
    }

    private char escape() {
        int simple = "\"\\/bfnrt".indexOf(peek());
        if (simple >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        if (peek() != 'u') {
            throw peek() == END || peek() > 0xFF ? unexpected() : error("Bad escaped character");
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            position++;
            int digit = peek() < 128 ? Character.digit(peek(), 16) : -1;
            if (digit < 0) {
                throw error("Bad Unicode escape");
            }
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private double number() {
        int start = position;
        take('-');
        if (!take('0')) {
            digits("No number after minus sign");
        } else if (isDigit()) {
            throw unexpected();
        }
        if (take('.')) {
            digits("Unterminated fractional number");
        }
        if (take('e') || take('E')) {
            if (!take('+')) {
                take('-');
            }
            digits("Exponent part is missing a number");
        }
        return NumberParser.parse(text.substring(start, position));
    }

    private void digits(String complaint) {
        if (!isDigit()) {
            throw error(complaint);
        }
        while (isDigit()) {
            position++;
        }
    }

    private Object literal(String word, Object value) {
        for (int i = 0; i < word.length(); i++) {
            if (!take(word.charAt(i))) {
                throw unexpected();
            }
        }
        return value;
    }

    private int peek() {
        return position < text.length() ? text.charAt(position) : END;
    }

    private boolean isDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private boolean takeToken(char expected) {
        skipSpace();
        return take(expected);
    }

    private int skipSpace() {
        int c = peek();
        while (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
            position++;
            c = peek();
        }
        return c;
    }

    private JsSyntaxError error(String problem) {
        return new JsSyntaxError(problem + " in JSON at position " + position);
    }

    private JsSyntaxError unexpected() {
        if (peek() == END) {
            return new JsSyntaxError("Unexpected end of JSON input");
        }
        if (peek() == '"' || peek() == '-' || isDigit()) {
            return error(peek() == '"' ? "Unexpected string" : "Unexpected number");
        }
        if (Arrays.asList("undefined", "NaN", "Infinity", "[object Object]").contains(text)) {
            return new JsSyntaxError("\"" + text + "\" is not valid JSON");
        }
        boolean cutStart = text.length() > 2 * CONTEXT && position >= CONTEXT;
        boolean cutEnd = text.length() > 2 * CONTEXT && position < text.length() - CONTEXT;
        String excerpt = text.substring(cutStart ? position - CONTEXT : 0, cutEnd ? position + CONTEXT : text.length());
        return new JsSyntaxError(
            "Unexpected token '" +
            (char) peek() +
            "', " +
            (cutStart ? "..." : "") +
            '"' +
            excerpt +
            '"' +
            (cutEnd ? "..." : "") +
            " is not valid JSON"
        );
    }
}
