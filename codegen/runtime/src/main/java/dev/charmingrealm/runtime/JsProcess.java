package dev.charmingrealm.runtime;

/** The part of Node's {@code process} that programs commonly use. */
public final class JsProcess {

    public static final JsWriteStream stdout = new JsWriteStream(Output::write);
    public static final JsWriteStream stderr = new JsWriteStream(Output::error);
    /** The launcher and the program, as in Node; whoever starts the program appends its arguments. */
    public static final JsArray<String> argv = JsArray.of("java", "program");

    public static final JsRecord env = environment();

    private static double exitCode = Js.UNDEFINED;

    private JsProcess() {}

    private static JsRecord environment() {
        JsRecord variables = new JsRecord();
        System.getenv().forEach(variables::$set);
        return variables;
    }

    public static void exit() {
        exit(exitCode);
    }

    public static void exit(double status) {
        EventLoop.terminate((int) (Js.isUndefined(status) ? exitCode : status));
    }

    public static double exitCode() {
        return exitCode;
    }

    public static void setExitCode(double status) {
        exitCode = status;
    }

    public static void nextTick(JsFunction callback, Object... arguments) {
        Microtasks.current().addTick(() -> callback.apply(arguments));
    }
}
