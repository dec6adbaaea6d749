package handwritten;

final class Random {

    private int state;

    Random(int seed) {
        state = seed;
    }

    double next() {
        int x = state;
        x ^= x << 13;
        x ^= x >>> 17;
        x ^= x << 5;
        state = x;
        return Integer.toUnsignedLong(x) / 4294967296.0;
    }

    int below(int limit) {
        return (int) (next() * limit);
    }

    String word() {
        char[] letters = new char[2 + below(7)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) ('a' + below(26));
        }
        return new String(letters);
    }
}
