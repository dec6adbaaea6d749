package dev.charmingrealm.runtime;

/** JavaScript's {@code ReferenceError}. */
public class JsReferenceError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsReferenceError() {
        this(null, null);
    }

    public JsReferenceError(Object message) {
        this(message, null);
    }

    public JsReferenceError(Object message, Object options) {
        super(message, options);
        name = "ReferenceError";
    }

    public static JsReferenceError call() {
        return new JsReferenceError();
    }

    public static JsReferenceError call(Object message) {
        return new JsReferenceError(message);
    }

    public static JsReferenceError call(Object message, Object options) {
        return new JsReferenceError(message, options);
    }

    @Override
    public String $className() {
        return "ReferenceError";
    }
}
