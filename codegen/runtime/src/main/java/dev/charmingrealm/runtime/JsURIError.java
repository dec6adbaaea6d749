package dev.charmingrealm.runtime;

/** JavaScript's {@code URIError}. */
public class JsURIError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsURIError() {
        this(null, null);
    }

    public JsURIError(Object message) {
        this(message, null);
    }

    public JsURIError(Object message, Object options) {
        super(message, options);
        name = "URIError";
    }

    public static JsURIError call() {
        return new JsURIError();
    }

    public static JsURIError call(Object message) {
        return new JsURIError(message);
    }

    public static JsURIError call(Object message, Object options) {
        return new JsURIError(message, options);
    }

    @Override
    public String $className() {
        return "URIError";
    }
}
