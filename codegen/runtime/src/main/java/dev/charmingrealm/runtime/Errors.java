package dev.charmingrealm.runtime;

/** Carries JavaScript's thrown values through Java's exceptions. */
public final class Errors {

    private Errors() {}

    /** Throws any value. It never returns: the result lets a caller write {@code throw Errors.raise(value)}. */
    public static RuntimeException raise(Object value) {
        throw Errors.<RuntimeException>unchecked(toThrowable(value));
    }

    /** The value that a {@code catch} clause sees. */
    public static Object caught(Throwable thrown) {
        if (thrown instanceof ThrownValue) {
            return ((ThrownValue) thrown).value;
        }
        if (thrown instanceof NullPointerException && isFromJvm(thrown)) {
            return replace(thrown, new JsTypeError("Cannot read properties of undefined or null"));
        }
        if (thrown instanceof ClassCastException) {
            return replace(thrown, new JsTypeError("A value does not have its declared type: " + thrown.getMessage()));
        }
        if (thrown instanceof StackOverflowError) {
            return replace(thrown, new JsRangeError("Maximum call stack size exceeded"));
        }
        if (thrown instanceof Signal || thrown instanceof VirtualMachineError) {
            throw (Error) thrown;
        }
        return thrown;
    }

    static Throwable toThrowable(Object value) {
        return value instanceof Throwable ? (Throwable) value : new ThrownValue(value);
    }

    /** The error for something that Node does and this library does not. */
    static JsError unsupported(String what) {
        return new JsError(what + " is not supported in compiled code");
    }

    /** Java code that rejects a null says why, and that message must not be lost. */
    private static boolean isFromJvm(Throwable thrown) {
        String message = thrown.getMessage();
        return message == null
            || message.matches("(?s)Cannot (invoke \"|(read|assign) field|read the|load from|store to|throw ex).*");
    }

    private static JsError replace(Throwable original, JsError error) {
        error.setStackTrace(original.getStackTrace());
        return error;
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T unchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Unwinds the stack past every {@code catch} clause. */
    static class Signal extends Error {

        private static final long serialVersionUID = 1L;

        Signal(String purpose) {
            super(purpose, null, false, false);
        }
    }

    private static final class ThrownValue extends RuntimeException {

        private static final long serialVersionUID = 1L;
        private final transient Object value;

        ThrownValue(Object value) {
            this.value = value;
        }

        @Override
        public String getMessage() {
            return Inspector.inspect(value);
        }
    }
}
