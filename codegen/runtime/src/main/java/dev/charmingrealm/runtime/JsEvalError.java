package dev.charmingrealm.runtime;

/** JavaScript's {@code EvalError}. */
public class JsEvalError extends JsError {

    private static final long serialVersionUID = 1L;

    public JsEvalError() {
        this(null, null);
    }

    public JsEvalError(Object message) {
        this(message, null);
    }

    public JsEvalError(Object message, Object options) {
        super(message, options);
        name = "EvalError";
    }

    public static JsEvalError call() {
        return new JsEvalError();
    }

    public static JsEvalError call(Object message) {
        return new JsEvalError(message);
    }

    public static JsEvalError call(Object message, Object options) {
        return new JsEvalError(message, options);
    }

    @Override
    public String $className() {
        return "EvalError";
    }
}
