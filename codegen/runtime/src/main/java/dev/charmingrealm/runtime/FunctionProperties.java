package dev.charmingrealm.runtime;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** The properties that a program gives its functions. A lambda has no room for them, so they are kept beside it. */
final class FunctionProperties {

    private static final Map<JsFunction, JsRecord> TABLES = Collections.synchronizedMap(new WeakHashMap<>());

    private FunctionProperties() {}

    /** The function's own enumerable properties, or {@code null}. */
    static JsRecord of(JsFunction function) {
        return function instanceof JsClass ? ((JsClass) function).fields : TABLES.get(function);
    }

    static Object get(JsFunction function, String key) {
        Object value = function instanceof JsClass ? ((JsClass) function).read(key) : read(of(function), key);
        if (value != Struct.MISSING) {
            return value;
        }
        if ("name".equals(key)) {
            return FunctionInfo.of(function).name;
        }
        return "length".equals(key) ? (Object) (double) FunctionInfo.of(function).length : Struct.MISSING;
    }

    static void set(JsFunction function, String key, Object value) {
        if (function instanceof JsClass) {
            ((JsClass) function).write(key, value);
        } else {
            TABLES.computeIfAbsent(function, unused -> new JsRecord()).$set(key, value);
        }
    }

    static Object read(JsRecord table, String key) {
        return table != null && table.$has(key) ? table.$get(key) : Struct.MISSING;
    }
}
