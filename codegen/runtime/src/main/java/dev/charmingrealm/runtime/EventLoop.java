package dev.charmingrealm.runtime;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs microtasks and timers, for a plugin or for a whole program. */
public final class EventLoop {

    /** Node manages about 11,000 frames; this allows several times that even for large interpreted frames. */
    private static final long STACK_BYTES = 64L << 20;

    private static volatile Consumer<Throwable> unhandled = Throwable::printStackTrace;
    private static volatile boolean standalone;

    private EventLoop() {}

    public static void enter() {
        Microtasks.current().enter();
    }

    public static void exit() {
        Microtasks.current().exit();
    }

    /** How long this thread has spent in finished calls from Java since it last asked. */
    public static double takeBusyMillis() {
        return Microtasks.current().takeBusyNanos() / 1e6;
    }

    /** Runs the timers whose time has come. Those that they set wait for the next call. */
    public static void runDueTimers() {
        Timers.runDue();
    }

    public static void onUnhandled(Consumer<Throwable> handler) {
        unhandled = handler;
    }

    /** Runs a program until no timer is left, and gives the status that Node would exit with. */
    public static int run(Runnable program) {
        AtomicInteger status = new AtomicInteger(1);
        Thread thread = new Thread(null, () -> status.set(runHere(program)), "program", STACK_BYTES);
        thread.start();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            thread.interrupt();
            Thread.currentThread().interrupt();
        }
        return status.get();
    }

    private static int runHere(Runnable program) {
        Consumer<Throwable> previous = unhandled;
        unhandled = error -> {
            Output.error("Uncaught " + Inspector.inspect(Errors.caught(error)) + "\n");
            terminate(1);
        };
        standalone = true;
        JsProcess.setExitCode(Js.UNDEFINED);
        Output.startBuffering();
        try {
            runTask(program);
            Timers.runAll();
            return (int) JsProcess.exitCode();
        } catch (ExitSignal signal) {
            return signal.status;
        } finally {
            Output.stopBuffering();
            Timers.clearAll();
            standalone = false;
            unhandled = previous;
        }
    }

    /** Ends the program that {@link #run} started. Nothing more is printed, not even by {@code finally} blocks. */
    static void terminate(int status) {
        if (!standalone) {
            throw new JsError("process.exit cannot be used in a plugin: it would stop the server");
        }
        Output.mute();
        throw new ExitSignal(status);
    }

    static boolean isStandalone() {
        return standalone;
    }

    /** Runs a callback and then the microtasks that it queued. */
    static void runTask(Runnable task) {
        enter();
        try {
            guard(task);
        } finally {
            if (!Output.isMuted()) {
                exit();
            }
        }
    }

    static void guard(Runnable task) {
        try {
            task.run();
        } catch (Throwable thrown) {
            report(Errors.caught(thrown));
        }
    }

    static void report(Object error) {
        unhandled.accept(Errors.toThrowable(error));
    }

    private static final class ExitSignal extends Errors.Signal {

        private static final long serialVersionUID = 1L;
        private final int status;

        ExitSignal(int status) {
            super("exit");
            this.status = status;
        }
    }
}
