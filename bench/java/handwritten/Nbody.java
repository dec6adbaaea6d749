package handwritten;

public final class Nbody {

    private static final double TIME_STEP = 0.001;
    private static final double SOFTENING = 0.01;

    private Nbody() {}

    private static final class Star {
        double x;
        double y;
        double z;
        double vx;
        double vy;
        double vz;
        final double mass;

        Star(double x, double y, double z, double mass) {
            this.x = x;
            this.y = y;
            this.z = z;
            this.mass = mass;
        }
    }

    private static void advance(Star[] stars) {
        for (int i = 0; i < stars.length; i++) {
            Star a = stars[i];
            for (int j = i + 1; j < stars.length; j++) {
                Star b = stars[j];
                double dx = a.x - b.x;
                double dy = a.y - b.y;
                double dz = a.z - b.z;
                double squared = dx * dx + dy * dy + dz * dz + SOFTENING;
                double pull = TIME_STEP / (squared * Math.sqrt(squared));
                a.vx -= dx * b.mass * pull;
                a.vy -= dy * b.mass * pull;
                a.vz -= dz * b.mass * pull;
                b.vx += dx * a.mass * pull;
                b.vy += dy * a.mass * pull;
                b.vz += dz * a.mass * pull;
            }
        }
        for (Star star : stars) {
            star.x += TIME_STEP * star.vx;
            star.y += TIME_STEP * star.vy;
            star.z += TIME_STEP * star.vz;
        }
    }

    public static String run(int size) {
        Random random = new Random(1);
        Star[] stars = new Star[12];
        for (int i = 0; i < stars.length; i++) {
            stars[i] = new Star(random.next(), random.next(), random.next(), random.next());
        }
        for (int step = 0; step < size * 1000; step++) {
            advance(stars);
        }
        double energy = 0;
        for (Star star : stars) {
            energy += 0.5 * star.mass * (star.vx * star.vx + star.vy * star.vy + star.vz * star.vz);
        }
        return Long.toString((long) (energy * 1e9));
    }
}
