package dev.charmingrealm.runtime;

/** JavaScript's {@code AggregateError}. */
public class JsAggregateError extends JsError {

    private static final long serialVersionUID = 1L;

    private final transient JsArray<Object> errors;

    public JsAggregateError(Object errors) {
        this(errors, null, null);
    }

    public JsAggregateError(Object errors, Object message) {
        this(errors, message, null);
    }

    public JsAggregateError(Object errors, Object message, Object options) {
        super(message, options);
        this.name = "AggregateError";
        this.errors = JsArray.empty().appendAll(errors);
    }

    public JsArray<Object> errors() {
        return errors;
    }

    @Override
    public String $className() {
        return "AggregateError";
    }

    @Override
    public Object $read(String key) {
        return "errors".equals(key) ? errors : super.$read(key);
    }
}
