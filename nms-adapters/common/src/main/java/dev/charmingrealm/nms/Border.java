package dev.charmingrealm.nms;

/** A square border in the coordinates of its world. Its side goes from {@code from} to {@code to} in {@code millis}. */
public final class Border {

    public final double centreX;
    public final double centreZ;
    /** What the client divides the centre by. The server's own packets allow for it, and other packets must. */
    public final double scale;
    public final double from;
    public final double to;
    public final long millis;
    public final int warningDistance;
    public final int warningSeconds;

    public Border(double centreX, double centreZ, double scale, double from, double to, long millis,
            int warningDistance, int warningSeconds) {
        this.centreX = centreX;
        this.centreZ = centreZ;
        this.scale = scale;
        this.from = from;
        this.to = to;
        this.millis = millis;
        this.warningDistance = warningDistance;
        this.warningSeconds = warningSeconds;
    }

    /** For probing. */
    public static Border sample() {
        return new Border(0, 0, 1, 16, 32, 1000, 5, 15);
    }
}
