package dev.charmingrealm.sandbox.server;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;

/** The one thread on which plugins, packets and console commands run. */
public final class MainThread {
    private final Thread thread = Thread.currentThread();
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();

    /** A factory of named daemon threads, which see the classes that plugins see. */
    public static ThreadFactory daemons(String prefix) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            Thread daemon = new Thread(task, prefix + count.incrementAndGet());
            daemon.setDaemon(true);
            return daemon;
        };
    }

    public boolean isCurrent() {
        return Thread.currentThread() == thread;
    }

    /** Spigot's AsyncCatcher. Arclight's only warns, and waits for the main thread: for ever, if that waits too. */
    public void require(String act) {
        if (isCurrent()) {
            return;
        }
        IllegalStateException refusal = new IllegalStateException("Asynchronous " + act + "!");
        if (!GameVersion.RUNNING.isArclight()) {
            throw refusal;
        }
        Log.SERVER.log(Level.WARNING, refusal.getMessage(), refusal);
        CompletableFuture.runAsync(() -> { }, this::post).join();
    }

    public void post(Runnable task) {
        posted.add(task);
    }

    void runPosted() {
        for (int left = posted.size(); left > 0; left--) {
            posted.remove().run();
        }
    }
}
