package dev.charmingrealm.runtime;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Chooses among overloads by the arguments' types at run time, and calls the best. */
final class Overloads {

    private static final int UNFIT = 1 << 16;
    private static final int MISSING_ARGUMENT = 16;
    private static final int DROPPED_ARGUMENT = 64;
    private static final List<Class<?>> JAVA_NUMBERS = Arrays.asList(
        int.class,
        long.class,
        float.class,
        short.class,
        byte.class,
        Integer.class,
        Long.class,
        Float.class,
        Short.class,
        Byte.class
    );

    private Overloads() {}

    /** The library takes values as they are and forgives a wrong count; other Java code needs them converted. */
    static Object call(Object target, List<Method> methods, Object[] arguments, boolean library) {
        Method best = Collections.min(methods, Comparator.comparingInt(method -> cost(method, arguments, library)));
        if (cost(best, arguments, library) >= UNFIT) {
            throw new JsTypeError("No overload of " + best.getName() + " takes these arguments");
        }
        try {
            Object result = best.invoke(target, arrange(best, arguments, library));
            if (result instanceof Double) {
                return Js.box((Double) result);
            }
            return result == null && (library || best.getReturnType() == void.class) ? null : Interop.fromJava(result);
        } catch (InvocationTargetException failure) {
            throw Errors.raise(failure.getCause());
        } catch (IllegalAccessException hidden) {
            throw new JsTypeError("The Java method " + best + " is not accessible");
        }
    }

    /** Calls a constructor of the library. */
    static Object construct(Class<?> type, Object[] arguments) {
        Constructor<?> best = Arrays.stream(type.getConstructors())
            .min(Comparator.comparingInt(each -> cost(each, arguments, true)))
            .orElseThrow(() -> Errors.unsupported("Constructing through this value"));
        try {
            return best.newInstance(arrange(best, arguments, true));
        } catch (InvocationTargetException failure) {
            throw Errors.raise(failure.getCause());
        } catch (ReflectiveOperationException impossible) {
            throw Errors.raise(impossible);
        }
    }

    private static int cost(Executable method, Object[] arguments, boolean library) {
        Class<?>[] types = method.getParameterTypes();
        int fixed = method.isVarArgs() ? types.length - 1 : types.length;
        int total = method.isVarArgs() ? 1 : 0;
        for (int i = 0; i < Math.max(fixed, arguments.length) && total < UNFIT; i++) {
            if (i >= arguments.length) {
                total += library ? MISSING_ARGUMENT + cost(types[i], null, true) : UNFIT;
            } else if (i < fixed || method.isVarArgs()) {
                total += cost(i < fixed ? types[i] : types[fixed].getComponentType(), arguments[i], library);
            } else {
                total += library ? DROPPED_ARGUMENT : UNFIT;
            }
        }
        return total;
    }

    private static int cost(Class<?> type, Object value, boolean library) {
        if (type == Object.class) {
            return 2;
        }
        if (type == double.class) {
            return value instanceof Double ? 0 : !library ? UNFIT : value == null ? 3 : MISSING_ARGUMENT;
        }
        if (type == boolean.class) {
            return value instanceof Boolean ? 0 : library && value == null ? 3 : UNFIT;
        }
        if (type.isInstance(value) || (!type.isPrimitive() && (value == null || (!library && value == Js.NULL)))) {
            return 0;
        }
        if (library) {
            return type == String.class ? MISSING_ARGUMENT : UNFIT;
        }
        if (value instanceof JsArray && (type.isArray() || type.isAssignableFrom(List.class))) {
            return 1;
        }
        return value instanceof Double && JAVA_NUMBERS.contains(type) ? 1 + JAVA_NUMBERS.indexOf(type) : UNFIT;
    }

    private static Object[] arrange(Executable method, Object[] arguments, boolean library) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arranged = new Object[types.length];
        int fixed = method.isVarArgs() ? types.length - 1 : types.length;
        for (int i = 0; i < fixed; i++) {
            arranged[i] = convert(JsFunction.argument(arguments, i), types[i], library);
        }
        if (method.isVarArgs()) {
            Class<?> element = types[fixed].getComponentType();
            arranged[fixed] = Array.newInstance(element, Math.max(0, arguments.length - fixed));
            for (int i = fixed; i < arguments.length; i++) {
                Array.set(arranged[fixed], i - fixed, convert(arguments[i], element, library));
            }
        }
        return arranged;
    }

    private static Object convert(Object value, Class<?> type, boolean library) {
        if (!library) {
            return Interop.toJavaAs(value, type);
        }
        if (type == double.class) {
            return Intrinsics.argument(value);
        }
        if (type == boolean.class) {
            return Js.truthy(value);
        }
        return type == String.class && value != null ? Js.toStr(value) : value;
    }
}
