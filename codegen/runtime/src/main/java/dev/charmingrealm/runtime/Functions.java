package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.function.Consumer;

/** The methods of a function. Compiled functions carry their own {@code this}, so the one given here is unused. */
public final class Functions {

    private Functions() {}

    public static <R> R call_(JsFunction function) {
        return Js.cast(function.call());
    }

    public static <R> R call_(JsFunction function, Object self, Object... arguments) {
        return Js.cast(function.apply(arguments));
    }

    public static <R> R apply_(JsFunction function, Object self) {
        return Js.cast(function.call());
    }

    public static <R> R apply_(JsFunction function, Object self, Object arguments) {
        return Js.cast(Js.isNullish(arguments) ? function.call() : function.apply(JsArray.from(arguments).toArray()));
    }

    public static JsFunction bind(JsFunction function, Object self, Object... leading) {
        return arguments -> {
            Object[] all = Arrays.copyOf(leading, leading.length + arguments.length, Object[].class);
            System.arraycopy(arguments, 0, all, leading.length, arguments.length);
            return function.apply(all);
        };
    }

    /** Calls an array method's callback with as many of (element, index, array) as it takes. */
    static Object visit(JsFunction callback, Object element, int index, Object array) {
        int arity = callback.arity();
        if (arity <= 1) {
            return callback.call(element);
        }
        return arity == 2 ? callback.call(element, (double) index) : callback.call(element, (double) index, array);
    }

    /** Wraps a one-argument action of the library as a function value. */
    static JsFunction of(Consumer<Object> action) {
        return arguments -> {
            action.accept(JsFunction.argument(arguments, 0));
            return null;
        };
    }
}
