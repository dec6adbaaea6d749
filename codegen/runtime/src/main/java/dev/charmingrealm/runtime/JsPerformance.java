package dev.charmingrealm.runtime;

/** The global {@code performance}. */
public final class JsPerformance {

    private JsPerformance() {}

    public static double now() {
        return Timers.now() / 1e6;
    }
}
