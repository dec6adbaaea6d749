package dev.charmingrealm.runtime;

import java.util.Arrays;

/**
 * One box for each small whole number. Storing a new box in a large, old table costs the collector far more than
 * making it did, and counters in maps are mostly small.
 */
final class SharedBoxes {

    private static final Double[] BOXES = new Double[1024];

    static {
        Arrays.setAll(BOXES, index -> (double) index);
    }

    private SharedBoxes() {}

    /** The shared box that equals the value, or else the value itself. */
    static Object of(Object value) {
        if (!(value instanceof Double)) {
            return value;
        }
        double number = (Double) value;
        int index = (int) number;
        boolean shared =
            index >= 0 &&
            index < BOXES.length &&
            Double.doubleToRawLongBits(number) == Double.doubleToRawLongBits(index);
        return shared ? BOXES[index] : value;
    }
}
