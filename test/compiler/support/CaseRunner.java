import dev.charmingrealm.runtime.Errors;
import dev.charmingrealm.runtime.EventLoop;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs many compiled programs in one JVM, and ends the output of each with a marker and its exit status. */
public final class CaseRunner {

    private static final long PATIENCE_MILLIS = 30_000;
    private static final int TIMED_OUT = -1;

    private CaseRunner() {}

    public static void main(String[] launchers) throws InterruptedException {
        for (String launcher : launchers) {
            AtomicInteger status = new AtomicInteger(TIMED_OUT);
            Thread program = new Thread(() -> status.set(EventLoop.run(() -> evaluate(launcher))));
            program.start();
            program.join(PATIENCE_MILLIS);
            String marker = "\u0000end " + status.get() + "\u0000";
            System.out.print(marker);
            System.out.flush();
            System.err.print(marker);
            if (program.isAlive()) {
                break;
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static void evaluate(String launcher) {
        try {
            Class.forName(launcher).getMethod("evaluateModules").invoke(null);
        } catch (InvocationTargetException thrown) {
            throw Errors.raise(thrown.getCause());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
