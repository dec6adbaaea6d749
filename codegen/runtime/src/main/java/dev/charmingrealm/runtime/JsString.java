package dev.charmingrealm.runtime;

/** The global {@code String}. */
public final class JsString {

    private JsString() {}

    public static String call() {
        return "";
    }

    public static String call(double value) {
        return Js.toStr(value);
    }

    public static String call(Object value) {
        return value instanceof JsSymbol ? value.toString() : Js.toStr(value);
    }

    public static String fromCharCode(int code) {
        return Strings.of((char) code);
    }

    public static String fromCharCode(double code) {
        return Strings.of((char) Js.toInt32(code));
    }

    public static String fromCharCode(double... codes) {
        StringBuilder text = new StringBuilder(codes.length);
        for (double code : codes) {
            text.append((char) Js.toInt32(code));
        }
        return text.toString();
    }

    public static String fromCodePoint(double... codes) {
        StringBuilder text = new StringBuilder(codes.length);
        for (double code : codes) {
            if ((int) code != code || !Character.isValidCodePoint((int) code)) {
                throw new JsRangeError("Invalid code point " + Js.toStr(code));
            }
            text.appendCodePoint((int) code);
        }
        return text.toString();
    }

    public static String raw(Object template, Object... substitutions) {
        JsArray<Object> parts = JsArray.from(Dynamic.get(template, "raw"));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.length(); i++) {
            text.append(Js.toStr(parts.get(i)));
            if (i + 1 < parts.length() && i < substitutions.length) {
                text.append(Js.toStr(substitutions[i]));
            }
        }
        return text.toString();
    }
}
