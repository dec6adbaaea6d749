package dev.charmingrealm.runtime;

import java.util.Arrays;

/** JavaScript's {@code Error}, and the base of a program's error classes. */
public class JsError extends RuntimeException implements Struct {

    private static final long serialVersionUID = 1L;
    private static final int STACK_FRAMES = 10;

    public String name = "Error";
    public String message = "";
    public transient Object cause;

    private String stack;
    private transient Keys layout;

    public JsError() {
        this(null, null);
    }

    public JsError(Object message) {
        this(message, null);
    }

    public JsError(Object message, Object options) {
        $construct(message, options);
    }

    public static JsError call() {
        return new JsError();
    }

    public static JsError call(Object message) {
        return new JsError(message);
    }

    public static JsError call(Object message, Object options) {
        return new JsError(message, options);
    }

    /** Does nothing, since Java has already recorded the stack. */
    public static void captureStackTrace(Object... ignored) {
        // Programs call this from their constructors by habit.
    }

    public final void $construct(Object text, Object options) {
        message = text == null ? "" : Js.toStr(text);
        cause = Conversions.option(options, "cause");
    }

    public String stack() {
        if (stack != null) {
            return stack;
        }
        StringBuilder text = new StringBuilder(headline());
        Arrays.stream(getStackTrace()).limit(STACK_FRAMES).forEach(frame -> text.append("\n    at ").append(frame));
        return text.toString();
    }

    public void setStack(String text) {
        stack = text;
    }

    @Override
    public String getMessage() {
        return message;
    }

    @Override
    public synchronized Throwable getCause() {
        return cause instanceof Throwable ? (Throwable) cause : null;
    }

    @Override
    public String toString() {
        return headline();
    }

    final String headline() {
        if (!Js.truthy(message)) {
            return name;
        }
        return Js.truthy(name) ? name + ": " + message : message;
    }

    @Override
    public String $className() {
        return "Error";
    }

    @Override
    public Keys $declared() {
        return Keys.NONE;
    }

    @Override
    public Object $read(String key) {
        switch (key) {
            case "name":
                return name;
            case "message":
                return message;
            case "cause":
                return cause;
            case "stack":
                return stack();
            default:
                return MISSING;
        }
    }

    @Override
    public boolean $write(String key, Object value) {
        switch (key) {
            case "name":
                $define(key);
                name = Js.toStr(value);
                return true;
            case "message":
                message = Js.toStr(value);
                return true;
            case "cause":
                cause = value;
                return true;
            case "stack":
                stack = Js.toStr(value);
                return true;
            default:
                return false;
        }
    }

    @Override
    public final Keys $layout() {
        return layout;
    }

    @Override
    public final void $layout(Keys keys) {
        layout = keys;
    }
}
