package dev.charmingrealm.runtime;

/** A class as a value. Calling it constructs an instance. */
public final class JsClass implements JsFunction {

    private final String name;
    private final Class<?> type;
    private final JsFunction constructor;

    public JsClass(String name, Class<?> type, JsFunction constructor) {
        this.name = name;
        this.type = type;
        this.constructor = constructor;
    }

    public boolean isInstance(Object value) {
        return type.isInstance(value);
    }

    public String name() {
        return name;
    }

    @Override
    public Object apply(Object[] arguments) {
        if (constructor == null) {
            throw new JsTypeError(name + " is not a constructor");
        }
        return constructor.apply(arguments);
    }

    Class<?> type() {
        return type;
    }
}
