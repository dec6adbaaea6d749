package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberParser;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The global functions. */
public final class Globals {

    private Globals() {}

    public static double parseInt(String text) {
        return parseInt(text, 0);
    }

    public static double parseInt(String text, double radix) {
        return NumberParser.parseInt(Js.toStr(text), Js.toInt32(radix));
    }

    public static double parseFloat(String text) {
        return NumberParser.parseFloat(Js.toStr(text));
    }

    public static boolean isNaN(double value) {
        return value != value;
    }

    public static boolean isNaN(Object value) {
        return isNaN(Js.toNumber(value));
    }

    public static boolean isFinite(double value) {
        return Double.isFinite(value);
    }

    public static boolean isFinite(Object value) {
        return isFinite(Js.toNumber(value));
    }

    public static double setTimeout(JsFunction callback) {
        return setTimeout(callback, 0);
    }

    public static double setTimeout(JsFunction callback, double delay, Object... arguments) {
        return Timers.schedule(() -> callback.apply(arguments), delay, false);
    }

    public static double setInterval(JsFunction callback) {
        return setInterval(callback, 0);
    }

    public static double setInterval(JsFunction callback, double delay, Object... arguments) {
        return Timers.schedule(() -> callback.apply(arguments), delay, true);
    }

    public static double setImmediate(JsFunction callback, Object... arguments) {
        return Timers.immediate(() -> callback.apply(arguments));
    }

    public static void clearTimeout(Object id) {
        Timers.clear(id);
    }

    public static void clearInterval(Object id) {
        Timers.clear(id);
    }

    public static void clearImmediate(Object id) {
        Timers.clear(id);
    }

    public static void queueMicrotask(JsFunction callback) {
        Microtasks.current().add(callback::call);
    }

    public static <T> T structuredClone(Object value) {
        return Js.cast(new Cloner().copy(value));
    }

    public static String encodeURIComponent(Object text) {
        return UriCoding.encode(Js.toStr(text), "");
    }

    public static String encodeURI(String text) {
        return UriCoding.encode(Js.toStr(text), UriCoding.RESERVED);
    }

    public static String decodeURIComponent(String text) {
        return UriCoding.decode(Js.toStr(text), "");
    }

    public static String decodeURI(String text) {
        return UriCoding.decode(Js.toStr(text), UriCoding.RESERVED);
    }

    public static String btoa(String text) {
        if (text.chars().anyMatch(c -> c > 0xFF)) {
            throw domError("InvalidCharacterError", "Invalid character");
        }
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    public static String atob(String text) {
        try {
            return new String(
                Base64.getDecoder().decode(text.replaceAll("[ \t\n\f\r]", "")),
                StandardCharsets.ISO_8859_1
            );
        } catch (IllegalArgumentException malformed) {
            throw domError("InvalidCharacterError", "Invalid character");
        }
    }

    static JsError domError(String name, String message) {
        JsError error = new JsError(message);
        error.name = name;
        return error;
    }
}
