package dev.charmingrealm.sandbox.boot;

/** A border as the game keeps it: moving by the clock, with no limits of its own. */
public final class BorderState {
    public static final int LIMIT = 29_999_984;

    public double x;
    public double z;
    public int warningBlocks = 5;
    public int warningSeconds = 15;
    public double damageAmount = 0.2;
    public double damageBuffer = 5;
    private double from = 59_999_968;
    private double to = from;
    private long start;
    private long duration;

    public double size() {
        long left = millisLeft();
        return left == 0 ? to : to + (from - to) * left / duration;
    }

    public void resize(double newFrom, double newTo, long millis) {
        from = newFrom;
        to = newTo;
        start = System.currentTimeMillis();
        duration = from == to ? 0 : millis;
    }

    /** The client divides the centre by its world's `scale`. */
    public BorderPacket packet(BorderPacket.Kind kind, double scale) {
        return new BorderPacket(kind, x * scale, z * scale, size(), to, millisLeft(), LIMIT, warningBlocks,
            warningSeconds);
    }

    private long millisLeft() {
        return Math.max(0, duration - (System.currentTimeMillis() - start));
    }
}
