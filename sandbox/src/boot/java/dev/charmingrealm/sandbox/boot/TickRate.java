package dev.charmingrealm.sandbox.boot;

/** Spigot's averages of ticks a second over 1, 5 and 15 minutes. */
public final class TickRate {
    public static final double[] RECENT = {20, 20, 20};
    private static final int SAMPLE_TICKS = 100;
    private static final double[] KEPT = {0.92, 0.9835, 0.9945};

    private static long sampled = System.nanoTime();

    private TickRate() {
    }

    public static void count(int tick) {
        if (tick % SAMPLE_TICKS == 0) {
            long now = System.nanoTime();
            for (int index = 0; index < RECENT.length; index++) {
                RECENT[index] = RECENT[index] * KEPT[index] + SAMPLE_TICKS * 1e9 / (now - sampled) * (1 - KEPT[index]);
            }
            sampled = now;
        }
    }
}
