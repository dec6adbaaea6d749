package dev.charmingrealm.runtime;

/** {@link ObjectMergeSort} for unboxed numbers. */
final class NumberMergeSort {

    private static final int SHORTEST_MERGED = 64;
    private static final int LONGEST_INSERTED = 16;

    private final double[] values;
    private final JsFunction comparator;

    private NumberMergeSort(double[] values, JsFunction comparator) {
        this.values = values;
        this.comparator = comparator;
    }

    static void sort(double[] values, JsFunction comparator) {
        int count = values.length;
        NumberMergeSort sorter = new NumberMergeSort(values, comparator);
        if (count >= SHORTEST_MERGED) {
            sorter.mergeSort(0, count, new double[count / 2 + 1]);
        } else if (count > 1) {
            sorter.insertionSort(0, count);
        }
    }

    private boolean precedes(double left, double right) {
        return comparator.callNumber(left, right) < 0;
    }

    private void mergeSort(int from, int to, double[] spare) {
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
            // Written without a branch, which shuffled input would mispredict half the time.
            long a = Double.doubleToRawLongBits(spare[left]);
            long b = Double.doubleToRawLongBits(values[right]);
            int takeRight = precedes(values[right], spare[left]) ? 1 : 0;
            values[target++] = Double.longBitsToDouble(a ^ ((a ^ b) & -takeRight));
            right += takeRight;
            left += 1 - takeRight;
        }
        System.arraycopy(spare, left, values, target, leftCount - left);
    }

    private void insertionSort(int from, int to) {
        for (int next = endOfFirstRun(from, to); next < to; next++) {
            double inserted = values[next];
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
            double held = values[low];
            values[low] = values[high];
            values[high] = held;
        }
        return end;
    }
}
