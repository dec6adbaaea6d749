package dev.charmingrealm.runtime;

import java.math.BigInteger;

/** Node's {@code util.format}: how {@code console.log} joins its arguments and fills placeholders. */
final class LogFormat {

    private LogFormat() {}

    static String format(Object[] values) {
        if (values == null) {
            return "undefined";
        }
        StringBuilder out = new StringBuilder();
        int next = values.length > 1 && values[0] instanceof String ? fill((String) values[0], values, out) : 0;
        for (; next < values.length; next++) {
            out
                .append(next == 0 ? "" : " ")
                .append(values[next] instanceof String ? (String) values[next] : Inspector.inspect(values[next]));
        }
        return out.toString();
    }

    /** Gives the index of the first value that no placeholder took. */
    private static int fill(String template, Object[] values, StringBuilder out) {
        int next = 1;
        int copied = 0;
        for (
            int at = template.indexOf('%');
            at >= 0 && at + 1 < template.length();
            at = template.indexOf('%', at + 2)
        ) {
            char code = template.charAt(at + 1);
            if (code == '%' || (next < values.length && "sdifjoOc".indexOf(code) >= 0)) {
                out.append(template, copied, at).append(code == '%' ? "%" : convert(code, values[next++]));
                copied = at + 2;
            }
        }
        out.append(template, copied, template.length());
        return next;
    }

    private static String convert(char code, Object value) {
        switch (code) {
            case 's':
                return hasOwnText(value) ? Js.toStr(value) : Inspector.inspect(value, 0);
            case 'j':
                return Js.toStr(JsJson.stringify(value));
            case 'o':
                return Inspector.inspectWithHidden(value);
            case 'O':
                return Inspector.inspect(value);
            case 'c':
                return "";
            default:
                if (value instanceof JsSymbol) {
                    return "NaN";
                }
                if (value instanceof BigInteger && code != 'f') {
                    return Inspector.inspect(value);
                }
                return Inspector.inspect(
                    code == 'd'
                        ? Js.toNumber(value)
                        : code == 'i' ? Globals.parseInt(Js.toStr(value)) : Globals.parseFloat(Js.toStr(value))
                );
        }
    }

    private static boolean hasOwnText(Object value) {
        return (
            value instanceof String ||
            (value instanceof JsObject && ((JsObject) value).$get("toString") instanceof JsFunction)
        );
    }
}
