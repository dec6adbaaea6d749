package handwritten;

import java.util.Arrays;
import java.util.stream.Collectors;

public final class Noise {

    private static final int WIDTH = 16;
    private static final int HEIGHT = 96;
    private static final int SEA_LEVEL = 48;
    private static final byte AIR = 0;
    private static final byte STONE = 1;
    private static final byte DIRT = 2;
    private static final byte GRASS = 3;
    private static final byte WATER = 4;

    private final int[] permutation = new int[512];

    private Noise(Random random) {
        Arrays.setAll(permutation, i -> i);
        for (int i = 255; i > 0; i--) {
            int j = random.below(i + 1);
            int held = permutation[i];
            permutation[i] = permutation[j];
            permutation[j] = held;
        }
        System.arraycopy(permutation, 0, permutation, 256, 256);
    }

    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    private static double lerp(double t, double a, double b) {
        return a + t * (b - a);
    }

    private static double gradient(int hash, double x, double y, double z) {
        int h = hash & 15;
        double u = h < 8 ? x : y;
        double v = h < 4 ? y : h == 12 || h == 14 ? x : z;
        return ((h & 1) == 0 ? u : -u) + ((h & 2) == 0 ? v : -v);
    }

    private double at(double x, double y, double z) {
        int[] p = permutation;
        int cellX = (int) Math.floor(x);
        int cellY = (int) Math.floor(y);
        int cellZ = (int) Math.floor(z);
        double dx = x - cellX;
        double dy = y - cellY;
        double dz = z - cellZ;
        int a = p[cellX & 255] + (cellY & 255);
        int b = p[(cellX & 255) + 1] + (cellY & 255);
        int aa = p[a] + (cellZ & 255);
        int ab = p[a + 1] + (cellZ & 255);
        int ba = p[b] + (cellZ & 255);
        int bb = p[b + 1] + (cellZ & 255);
        double u = fade(dx);
        double v = fade(dy);
        double near = lerp(
            v,
            lerp(u, gradient(p[aa], dx, dy, dz), gradient(p[ba], dx - 1, dy, dz)),
            lerp(u, gradient(p[ab], dx, dy - 1, dz), gradient(p[bb], dx - 1, dy - 1, dz))
        );
        double far = lerp(
            v,
            lerp(u, gradient(p[aa + 1], dx, dy, dz - 1), gradient(p[ba + 1], dx - 1, dy, dz - 1)),
            lerp(u, gradient(p[ab + 1], dx, dy - 1, dz - 1), gradient(p[bb + 1], dx - 1, dy - 1, dz - 1))
        );
        return lerp(fade(dz), near, far);
    }

    private double octaves(double x, double z, int count) {
        double total = 0;
        double amplitude = 1;
        double frequency = 1;
        for (int i = 0; i < count; i++) {
            total += at(x * frequency, 0.5, z * frequency) * amplitude;
            amplitude /= 2;
            frequency *= 2;
        }
        return total;
    }

    private byte[] generateChunk(int chunkX, int chunkZ) {
        byte[] blocks = new byte[WIDTH * WIDTH * HEIGHT];
        for (int x = 0; x < WIDTH; x++) {
            for (int z = 0; z < WIDTH; z++) {
                int worldX = chunkX * WIDTH + x;
                int worldZ = chunkZ * WIDTH + z;
                int surface = (int) Math.floor(SEA_LEVEL + 20 * octaves(worldX / 64.0, worldZ / 64.0, 5));
                for (int y = 0; y < HEIGHT; y++) {
                    byte block = AIR;
                    if (y > surface) {
                        block = y <= SEA_LEVEL ? WATER : AIR;
                    } else if (y == surface) {
                        block = GRASS;
                    } else if (y > surface - 4) {
                        block = DIRT;
                    } else if (at(worldX / 12.0, y / 8.0, worldZ / 12.0) < 0.4) {
                        block = STONE;
                    }
                    blocks[(y * WIDTH + z) * WIDTH + x] = block;
                }
            }
        }
        return blocks;
    }

    public static String run(int size) {
        Noise noise = new Noise(new Random(42));
        int[] counts = new int[5];
        for (int i = 0; i < size; i++) {
            for (byte block : noise.generateChunk(i % 8 - 4, i / 8 - 2)) {
                counts[block]++;
            }
        }
        return Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
