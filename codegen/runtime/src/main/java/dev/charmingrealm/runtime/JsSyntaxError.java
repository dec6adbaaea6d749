package dev.charmingrealm.runtime;

/** JavaScript's {@code SyntaxError}. */
public class JsSyntaxError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsSyntaxError() {
        this(null, null);
    }

    public JsSyntaxError(Object message) {
        this(message, null);
    }

    public JsSyntaxError(Object message, Object options) {
        super(message, options);
        name = "SyntaxError";
    }

    public static JsSyntaxError call() {
        return new JsSyntaxError();
    }

    public static JsSyntaxError call(Object message) {
        return new JsSyntaxError(message);
    }

    public static JsSyntaxError call(Object message, Object options) {
        return new JsSyntaxError(message, options);
    }

    @Override
    public String $className() {
        return "SyntaxError";
    }
}
