package dev.charmingrealm.runtime;

/**
 * A stable sort that accepts any comparator, where Java's own throws on an inconsistent one. Up to 63 elements it
 * makes the same comparisons as V8, so even such a comparator gives Node's order.
 */
final class ObjectMergeSort {

    private static final int SHORTEST_MERGED = 64;
    private static final int LONGEST_INSERTED = 16;

    private final Object[] values;
    private final JsFunction comparator;

    private ObjectMergeSort(Object[] values, JsFunction comparator) {
        this.values = values;
        this.comparator = comparator;
    }

    static void sort(Object[] values, int count, JsFunction comparator) {
        ObjectMergeSort sorter = new ObjectMergeSort(values, comparator);
        if (count >= SHORTEST_MERGED) {
            sorter.mergeSort(0, count, new Object[count / 2 + 1]);
        } else if (count > 1) {
            sorter.insertionSort(0, count);
        }
    }

    private boolean precedes(Object left, Object right) {
        return comparator.callForNumber(left, right) < 0;
    }

    private void mergeSort(int from, int to, Object[] spare) {
        if (to - from <= LONGEST_INSERTED) {
            insertionSort(from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(from, middle, spare);
        mergeSort(middle, to, spare);
        if (!precedes(values[middle], values[middle - 1])) {
            return;
        }
        int leftCount = middle - from;
        System.arraycopy(values, from, spare, 0, leftCount);
        int left = 0;
        int right = middle;
        int target = from;
        while (left < leftCount && right < to) {
            values[target++] = precedes(values[right], spare[left]) ? values[right++] : spare[left++];
        }
        System.arraycopy(spare, left, values, target, leftCount - left);
    }

    private void insertionSort(int from, int to) {
        for (int next = endOfFirstRun(from, to); next < to; next++) {
            Object inserted = values[next];
            int low = from;
            int high = next;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (precedes(inserted, values[middle])) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(values, low, values, low + 1, next - low);
            values[low] = inserted;
        }
    }

    /** Finds the elements that are already in order, or in reverse order, which it then turns round. */
    private int endOfFirstRun(int from, int to) {
        boolean descending = precedes(values[from + 1], values[from]);
        int end = from + 2;
        while (end < to && precedes(values[end], values[end - 1]) == descending) {
            end++;
        }
        for (int low = from, high = end - 1; descending && low < high; low++, high--) {
            Object held = values[low];
            values[low] = values[high];
            values[high] = held;
        }
        return end;
    }
}
