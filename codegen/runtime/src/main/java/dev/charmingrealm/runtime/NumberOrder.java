package dev.charmingrealm.runtime;

import java.util.Arrays;

/** Sorts numbers by their value, which is all that the comparators {@code a - b} and {@code b - a} ask for. */
final class NumberOrder {

    /** Below this, clearing the counters costs more than comparing. */
    private static final int SHORTEST_COUNTED = 128;
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private NumberOrder() {}

    /** Does nothing and gives false if a value is NaN or negative zero, whose places depend on the method. */
    static boolean sort(double[] values, int count, boolean isDescending) {
        boolean areIntegers = true;
        for (int i = 0; i < count; i++) {
            double value = values[i];
            if (value != value || Double.doubleToRawLongBits(value) == Long.MIN_VALUE) {
                return false;
            }
            areIntegers &= (int) value == value;
        }
        if (areIntegers && count >= SHORTEST_COUNTED) {
            sortIntegers(values, count);
        } else {
            Arrays.sort(values, 0, count);
        }
        for (int low = 0, high = count - 1; isDescending && low < high; low++, high--) {
            double held = values[low];
            values[low] = values[high];
            values[high] = held;
        }
        return true;
    }

    /** A radix sort of the distances from the least value, which are unsigned. */
    private static void sortIntegers(double[] values, int count) {
        int[] keys = new int[count];
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            keys[i] = (int) values[i];
            least = Math.min(least, keys[i]);
            most = Math.max(most, keys[i]);
        }
        int[] spare = new int[count];
        for (int shift = 0; shift < Integer.SIZE - Integer.numberOfLeadingZeros(most - least); shift += DIGIT_BITS) {
            int[] source = keys;
            distribute(source, spare, least, shift);
            keys = spare;
            spare = source;
        }
        for (int i = 0; i < count; i++) {
            values[i] = keys[i];
        }
    }

    private static void distribute(int[] source, int[] target, int least, int shift) {
        int[] starts = new int[DIGITS + 1];
        for (int key : source) {
            starts[(((key - least) >>> shift) & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int key : source) {
            target[starts[((key - least) >>> shift) & (DIGITS - 1)]++] = key;
        }
    }
}
