package dev.charmingrealm.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The global {@code console}. */
public final class JsConsole {

    private static final Map<String, Integer> COUNTS = new ConcurrentHashMap<>();
    private static final Map<String, Double> STARTS = new ConcurrentHashMap<>();

    private static volatile String indent = "";

    private JsConsole() {}

    public static void log(Object... values) {
        Output.write(line(values));
    }

    public static void info(Object... values) {
        log(values);
    }

    public static void debug(Object... values) {
        log(values);
    }

    public static void error(Object... values) {
        Output.error(line(values));
    }

    public static void warn(Object... values) {
        error(values);
    }

    public static void trace(Object... values) {
        error(new JsError(LogFormat.format(values)).stack().replaceFirst("Error", "Trace"));
    }

    public static void assert_(Object condition, Object... values) {
        if (!Js.truthy(condition)) {
            error(values.length == 0 ? "Assertion failed" : "Assertion failed: " + LogFormat.format(values));
        }
    }

    public static void dir(Object value) {
        dir(value, null);
    }

    public static void dir(Object value, Object options) {
        Object depth = Conversions.option(options, "depth");
        log(
            Inspector.inspect(
                value,
                depth == null
                    ? Inspector.DEFAULT_DEPTH
                    : depth == Js.NULL ? Integer.MAX_VALUE : (int) Js.toNumber(depth)
            )
        );
    }

    public static void table(Object data) {
        table(data, null);
    }

    public static void table(Object data, Object columns) {
        log(Conversions.isPrimitive(data) ? data : new LogTable(data, columns).toString());
    }

    public static void group(Object... label) {
        if (label.length > 0) {
            log(label);
        }
        indent = indent.concat("  ");
    }

    public static void groupCollapsed(Object... label) {
        group(label);
    }

    public static void groupEnd() {
        indent = Strings.slice(indent, 2);
    }

    public static void count() {
        count(null);
    }

    public static void count(String label) {
        log(orDefault(label) + ": " + COUNTS.merge(orDefault(label), 1, Integer::sum));
    }

    public static void countReset() {
        countReset(null);
    }

    public static void countReset(String label) {
        COUNTS.remove(orDefault(label));
    }

    public static void time() {
        time(null);
    }

    public static void time(String label) {
        STARTS.putIfAbsent(orDefault(label), JsPerformance.now());
    }

    public static void timeEnd() {
        timeEnd(null);
    }

    public static void timeEnd(String label) {
        Double start = STARTS.remove(orDefault(label));
        if (start == null) {
            error("Warning: No such label '" + orDefault(label) + "' for console.timeEnd()");
        } else {
            log(orDefault(label) + ": " + Js.toStr(Math.rint((JsPerformance.now() - start) * 1000) / 1000) + "ms");
        }
    }

    private static String orDefault(String label) {
        return label == null ? "default" : label;
    }

    private static String line(Object[] values) {
        String text = LogFormat.format(values);
        return (indent.isEmpty() ? text : indent + text.replace("\n", "\n" + indent)) + "\n";
    }
}
