package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.TickRate;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;

public final class Main {
    private static final int SECOND_IN_TICKS = 20;
    private static final int AUTOSAVE_TICKS = 6000;
    private static final long TICK_NANOS = 50_000_000;

    private Main() {
    }

    /** Takes the port. The server's folder is the working directory. */
    public static void main(String[] args) {
        Log.install();
        new Thread(() -> System.exit(run(Integer.parseInt(args[0]), GameVersion.RUNNING)), "Server thread").start();
    }

    private static int run(int port, GameVersion version) {
        long started = System.nanoTime();
        CountDownLatch stopped = new CountDownLatch(1);
        try {
            Sandbox sandbox = new Sandbox(version, new InetSocketAddress("127.0.0.1", port));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(sandbox, stopped)));
            sandbox.start();
            System.out.printf(Locale.ROOT, "Done (%.3fs)! Listening on %s%n", (System.nanoTime() - started) / 1e9,
                sandbox.address());
            loop(sandbox);
            sandbox.stop();
            return 0;
        } catch (IOException e) {
            Path folder = Path.of("").toAbsolutePath();
            Log.SERVER.severe("The sandbox cannot run on port " + port + " in " + folder + ": " + e);
            return 1;
        } catch (RuntimeException | Error e) {
            Log.SERVER.log(Level.SEVERE, "The server has crashed", e);
            return 1;
        } finally {
            stopped.countDown();
        }
    }

    private static void loop(Sandbox sandbox) {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        for (int tick = 1; !sandbox.isStopRequested(); tick++) {
            long due = System.nanoTime() + TICK_NANOS;
            TickRate.count(tick);
            sandbox.tick(tick);
            if (tick % AUTOSAVE_TICKS == 0) {
                sandbox.saveAll();
            }
            // Otherwise a killed realmc would leave a server that holds the port and has no console.
            if (tick % SECOND_IN_TICKS == 0 && !parent.map(ProcessHandle::isAlive).orElse(true)) {
                sandbox.requestStop();
            }
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
    }

    private static void stopOnSignal(Sandbox sandbox, CountDownLatch stopped) {
        sandbox.requestStop();
        try {
            stopped.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
