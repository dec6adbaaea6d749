package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.Comparator;

/** {@code Array.prototype.sort}: {@code undefined} goes last and holes after it, and neither reaches the comparator. */
final class ArraySort {

    private ArraySort() {}

    static void sort(JsArray<?> array, JsFunction comparator) {
        int length = array.length;
        if (length < 2) {
            return;
        }
        array.unpark();
        if (comparator != null && holdsOnlyNumbers(array)) {
            // Sorting a copy leaves the array whole if the comparator throws or changes it.
            double[] sorted = new double[length];
            Arrays.setAll(sorted, array::getNumber);
            NumberMergeSort.sort(sorted, comparator);
            for (int i = 0; i < length; i++) {
                array.setNumber(i, sorted[i]);
            }
            return;
        }
        Object[] values = new Object[length];
        int defined = 0;
        int present = 0;
        for (int i = 0; i < length; i++) {
            Object item = array.slot(i);
            if (item != ArrayStorage.HOLE) {
                present++;
                if (item != null) {
                    values[defined++] = item;
                }
            }
        }
        if (comparator == null) {
            sortAsText(values, defined);
        } else {
            ObjectMergeSort.sort(values, defined, comparator);
        }
        for (int i = 0; i < length; i++) {
            array.setSlot(i, i < present ? values[i] : ArrayStorage.HOLE);
        }
    }

    static void sortByValue(JsArray<?> array, boolean isDescending) {
        boolean isUnboxed = array.length <= array.numbers.length;
        if (!isUnboxed || !NumberOrder.sort(array.numbers, array.length, isDescending)) {
            sort(array, new Difference(isDescending));
        }
    }

    private static boolean holdsOnlyNumbers(JsArray<?> array) {
        for (int i = 0; i < array.length; i++) {
            if (i < array.numbers.length ? Js.isUndefined(array.numbers[i]) : !(array.slot(i) instanceof Double)) {
                return false;
            }
        }
        return true;
    }

    private static void sortAsText(Object[] values, int count) {
        int strings = 0;
        while (strings < count && values[strings] instanceof String) {
            strings++;
        }
        if (strings == count) {
            Arrays.sort(values, 0, count);
            return;
        }
        Object[][] keyed = new Object[count][];
        Arrays.setAll(keyed, i -> new Object[] { Js.toStr(values[i]), values[i] });
        Arrays.sort(keyed, Comparator.comparing(pair -> (String) pair[0]));
        for (int i = 0; i < count; i++) {
            values[i] = keyed[i][1];
        }
    }

    private static final class Difference implements JsFunction {

        private final boolean isDescending;

        Difference(boolean isDescending) {
            this.isDescending = isDescending;
        }

        @Override
        public Object apply(Object[] arguments) {
            return callNumber(Js.unbox(arguments[0]), Js.unbox(arguments[1]));
        }

        @Override
        public double callNumber(double left, double right) {
            return isDescending ? right - left : left - right;
        }
    }
}
