package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.function.Consumer;

/** The methods of a function, and functions whose {@code this} depends on the call. */
public final class Functions {

    private Functions() {}

    public static <R> R call_(JsFunction function) {
        return Js.cast(function.call());
    }

    public static <R> R call_(JsFunction function, Object self, Object... arguments) {
        return Js.cast(function.applyTo(self, arguments));
    }

    public static <R> R apply_(JsFunction function, Object self) {
        return apply_(function, self, null);
    }

    public static <R> R apply_(JsFunction function, Object self, Object arguments) {
        Object[] all = Js.isNullish(arguments) ? ArrayStorage.NO_ITEMS : JsArray.from(arguments).toArray();
        return Js.cast(function.applyTo(self, all));
    }

    public static JsFunction bind(JsFunction function, Object self, Object... leading) {
        if (function == null) {
            return null;
        }
        return new JsFunction() {
            @Override
            public Object apply(Object[] arguments) {
                return function.applyTo(self, concat(leading, arguments));
            }

            @Override
            public FunctionInfo $info() {
                FunctionInfo info = function.$info();
                return info == null
                    ? null
                    : new FunctionInfo(info.kind, "bound " + info.name, Math.max(0, info.length - leading.length));
            }
        };
    }

    /** A function whose {@code this} is the first parameter of {@code body}. */
    public static JsFunction method(JsFunction body) {
        return new JsFunction() {
            @Override
            public Object apply(Object[] arguments) {
                return applyTo(null, arguments);
            }

            @Override
            public Object applyTo(Object self, Object[] arguments) {
                return body.apply(concat(new Object[] { self }, arguments));
            }

            @Override
            public FunctionInfo $info() {
                return body.$info();
            }
        };
    }

    /** A property that the runtime is about to call, with its object as {@code this}. */
    static Object methodOf(Object owner, String key) {
        Object value = owner instanceof JsObject ? ((JsObject) owner).$get(key) : Dynamic.get(owner, key);
        return value instanceof JsFunction
            ? (JsFunction) arguments -> ((JsFunction) value).applyTo(owner, arguments)
            : value;
    }

    private static Object[] concat(Object[] leading, Object[] others) {
        Object[] all = Arrays.copyOf(leading, leading.length + others.length, Object[].class);
        System.arraycopy(others, 0, all, leading.length, others.length);
        return all;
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
