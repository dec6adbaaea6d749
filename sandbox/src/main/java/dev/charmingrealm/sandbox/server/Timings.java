package dev.charmingrealm.sandbox.server;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Divides each tick of the main thread between plugins and the server's slow calls. Time goes to the innermost part, so
 * a plugin is not charged for a world that it loads, but is for its handlers that run meanwhile.
 */
public final class Timings {
    public enum Part { PLUGINS, CREATE_WORLD, CHUNK_LOADING, CHUNK_SENDING, SAVING }

    public enum Count { WORLD_LOADS, SPAWN_SEARCHES, SPAWN_PREPARATIONS }

    private static final Deque<Part> ENTERED = new ArrayDeque<>();
    private static final List<Tick> TICKS = new ArrayList<>();
    /** The main thread, while a recording runs. */
    private static volatile Thread recorded;
    private static ThreadMXBean threads;
    private static long lastNanos;
    private static long lastProcessorNanos;

    private Timings() {
    }

    public static <T> T of(Part part, Supplier<T> work) {
        if (Thread.currentThread() != recorded) {
            return work.get();
        }
        charge();
        ENTERED.push(part);
        try {
            return work.get();
        } finally {
            charge();
            ENTERED.pop();
        }
    }

    public static void run(Part part, Runnable work) {
        of(part, () -> {
            work.run();
            return null;
        });
    }

    public static void count(Count count) {
        if (Thread.currentThread() == recorded) {
            current().counts[count.ordinal()]++;
        }
    }

    public static void start() {
        threads = ManagementFactory.getThreadMXBean();
        TICKS.clear();
        TICKS.add(new Tick());
        recorded = Thread.currentThread();
    }

    /** Gives a header, then a line of nanoseconds and counts for each tick, with tabs between. */
    public static List<String> stop() {
        recorded = null;
        String header = Stream.of(Part.values(), new String[] {"PLUGINS_ON_PROCESSOR"}, Count.values())
            .flatMap(Arrays::stream).map(name -> name.toString().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining("\t"));
        return Stream.concat(Stream.of(header), TICKS.stream().map(Tick::line)).toList();
    }

    static void nextTick() {
        if (recorded != null) {
            TICKS.add(new Tick());
        }
    }

    private static Tick current() {
        return TICKS.get(TICKS.size() - 1);
    }

    private static void charge() {
        long processorNanos = threads.getCurrentThreadCpuTime();
        long nanos = System.nanoTime();
        Part part = ENTERED.peek();
        if (part != null) {
            current().nanos[part.ordinal()] += nanos - lastNanos;
        }
        if (part == Part.PLUGINS) {
            current().pluginsOnProcessor += processorNanos - lastProcessorNanos;
        }
        lastNanos = nanos;
        lastProcessorNanos = processorNanos;
    }

    private static final class Tick {
        private final long[] nanos = new long[Part.values().length];
        private final long[] counts = new long[Count.values().length];
        private long pluginsOnProcessor;

        String line() {
            return Stream.of(nanos, new long[] {pluginsOnProcessor}, counts).flatMapToLong(Arrays::stream)
                .mapToObj(Long::toString).collect(Collectors.joining("\t"));
        }
    }
}
