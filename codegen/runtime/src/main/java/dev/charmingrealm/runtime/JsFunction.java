package dev.charmingrealm.runtime;

import java.util.Arrays;

/** A function value. Generated code overrides the entry points that fit its parameters, to spare arrays and boxes. */
@FunctionalInterface
public interface JsFunction {
    Object apply(Object[] arguments);

    default Object call() {
        return apply(new Object[0]);
    }

    default Object call(Object a) {
        return apply(new Object[] { a });
    }

    default Object call(Object a, Object b) {
        return apply(new Object[] { a, b });
    }

    default Object call(Object a, Object b, Object c) {
        return apply(new Object[] { a, b, c });
    }

    default Object call(Object a, Object b, Object c, Object d) {
        return apply(new Object[] { a, b, c, d });
    }

    default double callNumber(double a) {
        return Js.unbox(call(Js.box(a)));
    }

    default double callNumber(double a, double b) {
        return Js.unbox(call(Js.box(a), Js.box(b)));
    }

    /** A call with {@code this}, which only a function from {@link Functions#method} looks at. */
    default Object applyTo(Object self, Object[] arguments) {
        return apply(arguments);
    }

    /** Present only in a program that can show it. */
    default FunctionInfo $info() {
        return null;
    }

    default double callForNumber(Object a) {
        return Js.unbox(call(a));
    }

    default double callForNumber(Object a, Object b) {
        Object result = call(a, b);
        // Some comparators answer with a boolean.
        return result instanceof Boolean ? Js.toNumber(result) : Js.unbox(result);
    }

    /** How many arguments are worth passing. */
    default int arity() {
        return 4;
    }

    static Object argument(Object[] arguments, int index) {
        return index < arguments.length ? arguments[index] : null;
    }

    static <E> JsArray<E> rest(Object[] arguments, int from) {
        return from < arguments.length
            ? JsArray.<E>of(Arrays.copyOfRange(arguments, from, arguments.length, Object[].class))
            : JsArray.<E>empty();
    }
}
