package dev.charmingrealm.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/** One thread's queue of promise jobs, and how deep that thread is in calls from Java. */
final class Microtasks {

    private static final ThreadLocal<Microtasks> CURRENT = ThreadLocal.withInitial(Microtasks::new);

    private final Deque<Runnable> ticks = new ArrayDeque<>();
    private final Deque<Runnable> jobs = new ArrayDeque<>();
    private final Deque<JsPromise<?>> rejected = new ArrayDeque<>();
    private int depth;
    private long enteredAt;
    private long busyNanos;

    static Microtasks current() {
        return CURRENT.get();
    }

    void add(Runnable job) {
        jobs.add(job);
    }

    void addTick(Runnable job) {
        ticks.add(job);
    }

    /** Reports the promise if it still has no handler when the queue is empty. */
    void watch(JsPromise<?> promise) {
        rejected.add(promise);
    }

    void enter() {
        if (depth++ == 0) {
            enteredAt = System.nanoTime();
        }
    }

    long takeBusyNanos() {
        long nanos = busyNanos;
        busyNanos = 0;
        return nanos;
    }

    void exit() {
        // The depth stays up meanwhile, so that a job which calls Java, and is called back, does not drain again.
        try {
            if (depth == 1) {
                drain();
            }
        } finally {
            if (--depth == 0) {
                busyNanos += System.nanoTime() - enteredAt;
            }
        }
    }

    private void drain() {
        while (!ticks.isEmpty() || !jobs.isEmpty() || !rejected.isEmpty()) {
            runAll(ticks);
            runAll(jobs);
            if (ticks.isEmpty() && !rejected.isEmpty()) {
                JsPromise<?> promise = rejected.remove();
                if (!promise.isHandled()) {
                    EventLoop.report(promise.settledValue());
                }
            }
        }
    }

    private static void runAll(Deque<Runnable> queue) {
        for (Runnable job = queue.poll(); job != null; job = queue.poll()) {
            EventLoop.guard(job);
        }
    }
}
