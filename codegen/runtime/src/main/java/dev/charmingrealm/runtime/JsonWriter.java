package dev.charmingrealm.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One call of {@code JSON.stringify}. */
final class JsonWriter {

    private static final int MAX_INDENT = 10;

    private final StringBuilder out = new StringBuilder();
    private final JsFunction replacer;
    private final String[] allowedKeys;
    private final String indent;
    /** The objects being written, and the key that led to each. */
    private final List<Object> open = new ArrayList<>();
    private final List<Object> path = new ArrayList<>();

    JsonWriter(Object replacer, Object space) {
        this.replacer = replacer instanceof JsFunction ? (JsFunction) replacer : null;
        this.allowedKeys = replacer instanceof JsArray
            ? Arrays.stream(((JsArray<?>) replacer).toArray()).map(Js::toStr).distinct().toArray(String[]::new)
            : null;
        this.indent = space instanceof Double
            ? Strings.repeat(" ", Conversions.clamp((Double) space, MAX_INDENT))
            : space instanceof String ? Strings.slice((String) space, 0, MAX_INDENT) : "";
    }

    /** The JSON, or {@code undefined} for a value that has none. */
    String write(Object root) {
        Object value = prepare("", root);
        if (value == null) {
            return null;
        }
        append("", value);
        return out.toString();
    }

    /** Applies {@code toJSON} and the replacer. Gives {@code undefined} for what JSON leaves out. */
    private Object prepare(Object key, Object original) {
        Object value = original;
        value = Interop.printable(value);
        if (value instanceof JsDate) {
            value = ((JsDate) value).toJSON();
        } else if (!Conversions.isPrimitive(value) && value instanceof JsObject) {
            Object toJson = Functions.methodOf(value, "toJSON");
            value = toJson instanceof JsFunction ? ((JsFunction) toJson).call(key.toString()) : value;
        }
        if (replacer != null) {
            value = replacer.call(key.toString(), value);
        }
        return value instanceof JsSymbol || (!Conversions.isPrimitive(value) && value instanceof JsFunction)
            ? null
            : value;
    }

    private void append(Object key, Object value) {
        if (value instanceof String) {
            quote((String) value);
        } else if (value instanceof Double) {
            out.append(Double.isFinite((Double) value) ? Js.toStr(value) : "null");
        } else if (value instanceof BigInteger) {
            throw new JsTypeError("Do not know how to serialize a BigInt");
        } else if (value instanceof Boolean || Js.isNullish(value)) {
            out.append(value);
        } else {
            for (int i = 0; i < open.size(); i++) {
                if (open.get(i) == value) {
                    throw circular(i, key);
                }
            }
            open.add(value);
            path.add(key);
            boolean isArray = value instanceof JsArray;
            out.append(isArray ? '[' : '{');
            int count = isArray ? appendElements((JsArray<?>) value) : appendProperties(value);
            open.remove(open.size() - 1);
            path.remove(path.size() - 1);
            if (count > 0) {
                startItem(0);
            }
            out.append(isArray ? ']' : '}');
        }
    }

    private int appendElements(JsArray<?> array) {
        int length = array.length();
        for (int i = 0; i < length; i++) {
            startItem(i);
            append(i, prepare(i, array.get(i)));
        }
        return length;
    }

    private int appendProperties(Object object) {
        int count = 0;
        for (String key : allowedKeys == null ? Properties.keys(object) : allowedKeys) {
            Object value = prepare(key, Dynamic.get(object, key));
            if (value != null) {
                startItem(count++);
                quote(key);
                out.append(indent.isEmpty() ? ":" : ": ");
                append(key, value);
            }
        }
        return count;
    }

    private void startItem(int index) {
        if (index > 0) {
            out.append(',');
        }
        if (!indent.isEmpty()) {
            out.append('\n');
            open.forEach(level -> out.append(indent));
        }
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= ' ' && c != '"' && c != '\\' && !Strings.isLoneSurrogate(text, i)) {
                out.append(c);
                continue;
            }
            int simple = "\"\\\b\f\n\r\t".indexOf(c);
            out.append('\\').append(simple >= 0 ? Strings.get("\"\\bfnrt", simple) : String.format("u%04x", (int) c));
        }
        out.append('"');
    }

    private JsTypeError circular(int start, Object closingKey) {
        StringBuilder text = new StringBuilder("Converting circular structure to JSON\n    --> starting at ").append(
            describe(open.get(start))
        );
        for (int i = start + 1; i < open.size(); i++) {
            if (i <= start + 2 || i == open.size() - 1) {
                text
                    .append("\n    |     ")
                    .append(describeKey(path.get(i)))
                    .append(" -> ")
                    .append(describe(open.get(i)));
            } else if (i == start + 3) {
                text.append("\n    |     ...");
            }
        }
        return new JsTypeError(text + "\n    --- " + describeKey(closingKey) + " closes the circle");
    }

    private static String describe(Object object) {
        return "object with constructor '" + Inspector.constructorName(object) + "'";
    }

    private static String describeKey(Object key) {
        return key instanceof Integer ? "index " + key : "property '" + key + "'";
    }
}
