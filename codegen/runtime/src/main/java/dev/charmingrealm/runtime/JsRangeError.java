package dev.charmingrealm.runtime;

/** JavaScript's {@code RangeError}. */
public class JsRangeError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsRangeError() {
        this(null, null);
    }

    public JsRangeError(Object message) {
        this(message, null);
    }

    public JsRangeError(Object message, Object options) {
        super(message, options);
        name = "RangeError";
    }

    public static JsRangeError call() {
        return new JsRangeError();
    }

    public static JsRangeError call(Object message) {
        return new JsRangeError(message);
    }

    public static JsRangeError call(Object message, Object options) {
        return new JsRangeError(message, options);
    }

    @Override
    public String $className() {
        return "RangeError";
    }
}
