package dev.charmingrealm.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;

/**
 * Pending timeouts, intervals and immediates. A whole program's timers are ordered by a clock that stands still while
 * code runs, so that the JVM's warm-up cannot reorder them; each still waits its full delay.
 */
final class Timers {

    private static final long MILLISECOND = 1_000_000;
    /** What a turn of the loop takes on that clock, so that a chain of immediates cannot starve the timeouts. */
    private static final long TURN = MILLISECOND / 100;
    private static final long ORIGIN = System.nanoTime();

    private static final Map<Double, Timer> ACTIVE = new HashMap<>();
    private static final TreeSet<Timer> TIMEOUTS = new TreeSet<>();
    private static final Deque<Timer> IMMEDIATES = new ArrayDeque<>();
    private static long sequence;
    private static long programClock;

    private Timers() {}

    static long now() {
        return System.nanoTime() - ORIGIN;
    }

    static synchronized double schedule(Runnable action, double delay, boolean repeats) {
        Timer timer = register(
            action,
            delay >= 1 && delay <= Integer.MAX_VALUE ? (long) delay * MILLISECOND : MILLISECOND,
            repeats
        );
        arm(timer);
        return timer.id;
    }

    static synchronized double immediate(Runnable action) {
        Timer timer = register(action, 0, false);
        IMMEDIATES.add(timer);
        return timer.id;
    }

    static synchronized void clear(Object id) {
        Timer timer = ACTIVE.remove(id);
        if (timer != null) {
            TIMEOUTS.remove(timer);
        }
    }

    static synchronized void clearAll() {
        ACTIVE.clear();
        TIMEOUTS.clear();
        IMMEDIATES.clear();
    }

    static void runDue() {
        turn(now());
    }

    static void runAll() {
        // Node's first turn nearly always finds a one-millisecond timeout due.
        programClock += MILLISECOND;
        while (hasWork() && !Thread.currentThread().isInterrupted()) {
            turn(programClock);
            advanceClock();
        }
    }

    private static synchronized boolean hasWork() {
        return !ACTIVE.isEmpty();
    }

    private static synchronized void advanceClock() {
        programClock = IMMEDIATES.isEmpty() && !TIMEOUTS.isEmpty() ? TIMEOUTS.first().due : programClock + TURN;
    }

    private static void turn(long time) {
        for (Timer timer = takeDue(time); timer != null; timer = takeDue(time)) {
            while (timer.earliest > now() && !Thread.currentThread().isInterrupted()) {
                Output.flush();
                LockSupport.parkNanos(timer.earliest - now());
            }
            fire(timer);
        }
        takeImmediates().forEach(Timers::fire);
    }

    private static void fire(Timer timer) {
        if (begin(timer)) {
            EventLoop.runTask(() -> {
                try {
                    timer.action.run();
                } finally {
                    rearm(timer);
                }
            });
        }
    }

    private static synchronized boolean begin(Timer timer) {
        return timer.repeats ? ACTIVE.containsKey(timer.id) : ACTIVE.remove(timer.id) != null;
    }

    private static synchronized void rearm(Timer timer) {
        if (ACTIVE.containsKey(timer.id)) {
            arm(timer);
        }
    }

    private static synchronized Timer takeDue(long time) {
        return !TIMEOUTS.isEmpty() && TIMEOUTS.first().due <= time ? TIMEOUTS.pollFirst() : null;
    }

    private static synchronized List<Timer> takeImmediates() {
        List<Timer> taken = new ArrayList<>(IMMEDIATES);
        IMMEDIATES.clear();
        return taken;
    }

    private static Timer register(Runnable action, long delay, boolean repeats) {
        Timer timer = new Timer(++sequence, action, delay, repeats);
        ACTIVE.put(timer.id, timer);
        return timer;
    }

    private static void arm(Timer timer) {
        timer.earliest = now() + timer.delay;
        timer.due = EventLoop.isStandalone() ? programClock + timer.delay : timer.earliest;
        timer.order = ++sequence;
        TIMEOUTS.add(timer);
    }

    private static final class Timer implements Comparable<Timer> {

        private final double id;
        private final Runnable action;
        private final long delay;
        private final boolean repeats;
        private long due;
        private long earliest;
        private long order;

        Timer(double id, Runnable action, long delay, boolean repeats) {
            this.id = id;
            this.action = action;
            this.delay = delay;
            this.repeats = repeats;
        }

        @Override
        public int compareTo(Timer other) {
            return due == other.due ? Long.compare(order, other.order) : Long.compare(due, other.due);
        }
    }
}
