package dev.charmingrealm.runtime;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The library's classes and functions as values, and the {@code constructor} of any value. */
public final class Constructors {

    private static final Map<String, JsClass> BUILT_IN = new ConcurrentHashMap<>();
    private static final Map<String, JsFunction> FUNCTIONS = new ConcurrentHashMap<>();

    private Constructors() {}

    /** The one value of a class such as {@code Map}. */
    public static JsClass global(String name) {
        return builtIn(name);
    }

    /** The one value of a global such as {@code Number}, which is also a function. */
    public static JsClass global(String name, JsFunction function) {
        JsClass value = builtIn(name);
        value.constructWith(function);
        return value;
    }

    /** The one value of a function of the library. */
    public static JsFunction function(String path, JsFunction function) {
        return FUNCTIONS.computeIfAbsent(path, unused -> function);
    }

    /** {@code value.constructor}. */
    public static Object of(Object value) {
        if (value instanceof JsObject && (((JsObject) value).$get("constructor") != null || JsRecord.isBare(value))) {
            return ((JsObject) value).$get("constructor");
        }
        return builtIn(nameOf(value));
    }

    /** {@code value.constructor.name}. */
    public static String nameOf(Object value) {
        if (Js.isNullish(value)) {
            throw new JsTypeError("Cannot read properties of " + Js.toStr(value) + " (reading 'constructor')");
        }
        if (value instanceof JsFunction) {
            FunctionInfo info = ((JsFunction) value).$info();
            return info == null ? "Function" : info.kind;
        }
        if (value instanceof Double || value instanceof BigInteger) {
            return value instanceof Double ? "Number" : "BigInt";
        }
        return Inspector.constructorName(value);
    }

    /** {@code Object.prototype.toString.call(value)}. */
    public static String tagOf(Object value) {
        Object custom = value instanceof JsObject ? ((JsObject) value).$get(JsSymbol.TO_STRING_TAG_KEY) : null;
        return "[object " + (custom instanceof String ? custom : builtInTag(value)) + "]";
    }

    static boolean isBuiltIn(JsClass value) {
        return BUILT_IN.get(value.$info().name) == value;
    }

    private static String builtInTag(Object value) {
        if (Js.isNullish(value)) {
            return value == null ? "Undefined" : "Null";
        }
        if (value instanceof JsIterator) {
            return ((JsIterator<?>) value).kind();
        }
        if (value instanceof JsMap || value instanceof JsSet || value instanceof JsArray) {
            return value instanceof JsMap ? "Map" : value instanceof JsSet ? "Set" : "Array";
        }
        return value instanceof JsError ? "Error" : value instanceof JsObject ? "Object" : nameOf(value);
    }

    /** Unlike {@link #of}, this ignores an own property named {@code constructor}. */
    static Object classOf(Object value) {
        return value instanceof JsObject && ((JsObject) value).$className() == null ? builtIn("Object") : of(value);
    }

    static JsClass builtIn(String name) {
        return BUILT_IN.computeIfAbsent(name, unused ->
            new JsClass(name, instancesOf(name), null, arguments -> Overloads.construct(instancesOf(name), arguments))
        );
    }

    private static Class<?> instancesOf(String name) {
        try {
            return "Object".equals(name) ? Object.class : Class.forName(Js.class.getName() + name);
        } catch (ClassNotFoundException absent) {
            return Void.class;
        }
    }
}
