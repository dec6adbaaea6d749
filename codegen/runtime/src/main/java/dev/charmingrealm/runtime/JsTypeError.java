package dev.charmingrealm.runtime;

/** JavaScript's {@code TypeError}. */
public class JsTypeError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsTypeError() {
        this(null, null);
    }

    public JsTypeError(Object message) {
        this(message, null);
    }

    public JsTypeError(Object message, Object options) {
        super(message, options);
        name = "TypeError";
    }

    public static JsTypeError call() {
        return new JsTypeError();
    }

    public static JsTypeError call(Object message) {
        return new JsTypeError(message);
    }

    public static JsTypeError call(Object message, Object options) {
        return new JsTypeError(message, options);
    }

    @Override
    public String $className() {
        return "TypeError";
    }
}
