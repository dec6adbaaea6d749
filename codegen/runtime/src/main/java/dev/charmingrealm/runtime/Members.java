package dev.charmingrealm.runtime;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the members of built-in values and Java objects by reflection, under the names that JavaScript uses. */
final class Members {

    private static final List<String> PROPERTIES = Arrays.asList(
        "length",
        "size",
        "index",
        "input",
        "groups",
        "indices",
        "raw",
        "source",
        "flags",
        "global",
        "sticky",
        "ignoreCase",
        "multiline",
        "dotAll",
        "unicode",
        "hasIndices",
        "lastIndex",
        "description",
        "name",
        "buffer",
        "byteLength",
        "byteOffset"
    );
    /** Public for the sake of generated code or of Java, and no part of JavaScript. */
    private static final List<String> HIDDEN = Arrays.asList(
        "getNumber",
        "setNumber",
        "pushNumber",
        "popNumber",
        "shiftNumber",
        "append",
        "appendAll",
        "appendHole",
        "toArray",
        "setLength",
        "setLastIndex",
        "advance",
        "current",
        "close",
        "result"
    );
    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<Map<String, List<Method>>>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            Map<String, List<Method>> methods = new HashMap<>();
            collect(type, methods);
            return methods;
        }
    };

    private Members() {}

    static boolean has(Object target, String name) {
        return !find(target, name).isEmpty() || special(target, name) != null;
    }

    static Object get(Object target, String name) {
        Object special = special(target, name);
        List<Method> methods = find(target, name);
        if (special != null || methods.isEmpty()) {
            return special != null ? special : Interop.field(target, name);
        }
        if (isLibrary(methods.get(0)) && PROPERTIES.contains(name)) {
            return call(target, methods, ArrayStorage.NO_ITEMS);
        }
        return (JsFunction) arguments -> call(target, methods, arguments);
    }

    static void set(Object target, String name, Object value) {
        if (target instanceof JsArray) {
            ((JsArray<?>) target).setLength(Js.toNumber(value));
        } else if (target instanceof JsRegExp && "lastIndex".equals(name)) {
            ((JsRegExp) target).setLastIndex(Js.toNumber(value));
        } else if (Conversions.isPrimitive(target)) {
            throw new JsTypeError(
                "Cannot create property '" + name + "' on " + Js.typeOf(target) + " '" + JsString.call(target) + "'"
            );
        } else {
            throw Errors.unsupported("Adding the property " + name + " to " + Conversions.describe(target));
        }
    }

    private static Object special(Object target, String name) {
        if (JsSymbol.ITERATOR_KEY.equals(name) && Iterators.openBuiltIn(target) != null) {
            return (JsFunction) arguments -> Iterators.openBuiltIn(target);
        }
        if (JsSymbol.ASYNC_ITERATOR_KEY.equals(name) && target instanceof JsAsyncIterator) {
            return (JsFunction) arguments -> target;
        }
        if ("length".equals(name) && target.getClass().isArray()) {
            return (double) Array.getLength(target);
        }
        if ("message".equals(name) && target instanceof Throwable) {
            return Objects.toString(((Throwable) target).getMessage(), "");
        }
        return "name".equals(name) && target instanceof Throwable ? target.getClass().getSimpleName() : null;
    }

    /** The class whose static methods take the value as their first argument, if there is one. */
    private static Class<?> companion(Object target) {
        if (target instanceof String) {
            return Strings.class;
        }
        if (target instanceof Double) {
            return Numbers.class;
        }
        if (target instanceof Boolean) {
            return Booleans.class;
        }
        if (target instanceof BigInteger) {
            return BigInts.class;
        }
        return target instanceof JsFunction ? Functions.class : null;
    }

    private static List<Method> find(Object target, String name) {
        Class<?> companion = companion(target);
        List<Method> found = new ArrayList<>();
        boolean indexing =
            ("get".equals(name) &&
                (target instanceof JsArray || target instanceof String || target instanceof JsTypedArray)) ||
            ("set".equals(name) && target instanceof JsArray);
        for (Method method : METHODS.get(companion == null ? target.getClass() : companion).getOrDefault(
            name,
            Collections.emptyList()
        )) {
            if (!indexing && Modifier.isStatic(method.getModifiers()) == (companion != null)) {
                found.add(method);
            }
        }
        return found;
    }

    /** Only a public type's methods can be called, so those of a hidden class are looked for in its supertypes. */
    private static void collect(Class<?> type, Map<String, List<Method>> methods) {
        if (type == null || type == Object.class) {
            return;
        }
        for (Method method : Modifier.isPublic(type.getModifiers()) ? type.getDeclaredMethods() : new Method[0]) {
            String name = isLibrary(method) ? method.getName().replaceFirst("_$", "") : method.getName();
            if (
                Modifier.isPublic(method.getModifiers()) &&
                !name.startsWith("$") &&
                !(isLibrary(method) && HIDDEN.contains(name))
            ) {
                methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
            }
        }
        collect(type.getSuperclass(), methods);
        for (Class<?> contract : type.getInterfaces()) {
            collect(contract, methods);
        }
    }

    private static boolean isLibrary(Method method) {
        return method.getDeclaringClass().getPackage() == Js.class.getPackage();
    }

    private static Object call(Object target, List<Method> methods, Object[] arguments) {
        Object[] actual = companion(target) == null
            ? arguments
            : JsArray.of(target).appendAll(JsArray.of(arguments)).toArray();
        return Overloads.call(target, methods, actual, isLibrary(methods.get(0)));
    }
}
