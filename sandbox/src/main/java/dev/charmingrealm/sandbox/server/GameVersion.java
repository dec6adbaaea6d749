package dev.charmingrealm.sandbox.server;

import java.util.Arrays;

/** The server that plugins see and that files are written for. The wire is 1.20.1 whatever this is. */
public record GameVersion(String name, String revision, int dataVersion, boolean isArclight) {
    public static final GameVersion RUNNING = new GameVersion(System.getProperty("sandbox.version"),
        System.getProperty("sandbox.revision"), Integer.getInteger("sandbox.dataVersion"),
        Boolean.getBoolean("sandbox.arclight"));
    private static final boolean IS_TALL = RUNNING.isAtLeast("1.18");

    /** Takes a version such as `1.17` or `1.19.4`. */
    public boolean isAtLeast(String other) {
        return Arrays.compare(numbers(name), numbers(other)) >= 0;
    }

    /** The overworld's lowest layer. */
    public int minY() {
        return IS_TALL ? -64 : 0;
    }

    /** One above its highest. */
    public int maxY() {
        return IS_TALL ? 320 : 256;
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
