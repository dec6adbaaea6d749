package dev.charmingrealm.runtime;

import java.util.Arrays;

/** Shared boxes for the counts and indices that maps mostly hold. They stay in the cache, as new ones would not. */
final class SmallNumbers {

    private static final Double[] BOXES = new Double[1024];

    static {
        Arrays.setAll(BOXES, index -> (double) index);
    }

    private SmallNumbers() {}

    static Double box(double value) {
        int whole = (int) value;
        // Zero is left out, since it has two signs.
        return whole == value && whole > 0 && whole < BOXES.length ? BOXES[whole] : Js.box(value);
    }
}
