package dev.charmingrealm.sandbox.boot;

/** One of the game's six messages about the border. Each carries only the values that its kind names. */
public record BorderPacket(Kind kind, double x, double z, double from, double to, long millis, int limit,
        int warningBlocks, int warningSeconds) {
    /** In the order of 1.16's actions. */
    public enum Kind {
        SET_SIZE, LERP_SIZE, SET_CENTER, INITIALIZE, SET_WARNING_TIME, SET_WARNING_BLOCKS
    }
}
