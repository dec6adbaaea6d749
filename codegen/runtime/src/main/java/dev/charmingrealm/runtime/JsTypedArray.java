package dev.charmingrealm.runtime;

import java.util.Arrays;

/** The methods that the typed arrays share. {@code A} is the concrete class. */
public abstract class JsTypedArray<A extends JsTypedArray<A>> extends TypedArrayStorage<A> {

    private static final int SHORTEST_COPIED = 8;

    JsTypedArray(int elementSize, double length) {
        super(elementSize, length);
    }

    JsTypedArray(int elementSize, Object source, double offset, double count) {
        super(elementSize, source, offset, count);
    }

    public final void set(Object source) {
        set(source, 0);
    }

    public final void set(Object source, double offset) {
        if (source instanceof JsTypedArray) {
            JsTypedArray<?> other = (JsTypedArray<?>) source;
            if (offset >= 0 && offset <= length - other.length && copyFrom(other, 0, (int) offset, other.length)) {
                return;
            }
        }
        JsArray<?> values = source instanceof JsTypedArray
            ? ((JsTypedArray<?>) source).numbers()
            : JsArray.from(source);
        if (offset <= -1 || (long) (int) offset + values.length() > length) {
            throw new JsRangeError("offset is out of bounds");
        }
        store(values, (int) offset);
    }

    public final A subarray() {
        return subarray(0, length);
    }

    public final A subarray(double start) {
        return subarray(start, length);
    }

    public final A subarray(double start, double end) {
        int from = Conversions.relative(start, length);
        return create(
            buffer(),
            byteOffset + from * elementSize,
            Math.max(0, Conversions.relativeEnd(end, length) - from)
        );
    }

    public final A slice() {
        return slice(0, length);
    }

    public final A slice(double start) {
        return slice(start, length);
    }

    public final A slice(double start, double end) {
        int from = Conversions.relative(start, length);
        A copy = create((double) Math.max(0, Conversions.relativeEnd(end, length) - from), 0, 0);
        if (!copy.copyFrom(this, from, 0, copy.length())) {
            for (int i = 0; i < copy.length(); i++) {
                copy.set(i, get(from + i));
            }
        }
        return copy;
    }

    public final A fill(double value) {
        return fill(value, 0, length);
    }

    public final A fill(double value, double start) {
        return fill(value, start, length);
    }

    public final A fill(double value, double start, double end) {
        int from = Conversions.relative(start, length);
        int count = Conversions.relativeEnd(end, length) - from;
        // Each copy doubles the part that is filled.
        for (int done = 0; done < count;) {
            int more = Math.min(done, count - done);
            if (done >= SHORTEST_COPIED && copyFrom(this, from, from + done, more)) {
                done += more;
            } else {
                set(from + done++, value);
            }
        }
        return Js.cast(this);
    }

    public final A copyWithin(double target, double start) {
        return copyWithin(target, start, length);
    }

    public final A copyWithin(double target, double start, double end) {
        return store(numbers().copyWithin(target, start, end), 0);
    }

    public final A reverse() {
        return store(numbers().reverse(), 0);
    }

    public final A toReversed() {
        return slice().reverse();
    }

    public final A sort() {
        return sort(null);
    }

    public final A sort(JsFunction comparator) {
        JsArray<Double> values = numbers();
        if (comparator == null) {
            Arrays.sort(values.numbers);
        } else {
            values.sort(comparator);
        }
        return store(values, 0);
    }

    public final A toSorted() {
        return slice().sort();
    }

    public final A toSorted(JsFunction comparator) {
        return slice().sort(comparator);
    }

    public final A with(double index, double value) {
        int position = Conversions.fromEitherEnd(index, length);
        if (position < 0 || position >= length) {
            throw new JsRangeError("Invalid typed array index");
        }
        return slice().fill(value, position, position + 1);
    }

    public final double at(double index) {
        return get(Conversions.fromEitherEnd(index, length));
    }

    public final int indexOf(double value) {
        return indexOf(value, 0);
    }

    public final int indexOf(double value, double from) {
        for (int i = Conversions.relative(from, length); i < length; i++) {
            if (get(i) == value) {
                return i;
            }
        }
        return -1;
    }

    public final int lastIndexOf(double value) {
        return lastIndexOf(value, length);
    }

    public final int lastIndexOf(double value, double from) {
        return numbers().lastIndexOf(Js.box(value), from);
    }

    public final boolean includes(double value) {
        return includes(value, 0);
    }

    public final boolean includes(double value, double from) {
        return value == value ? indexOf(value, from) >= 0 : numbers().includes(Js.box(value), from);
    }

    public final String join() {
        return numbers().join();
    }

    public final String join(String separator) {
        return numbers().join(separator);
    }

    @Override
    public final String toString() {
        return join();
    }

    public final void forEach(JsFunction callback) {
        for (int i = 0; i < length; i++) {
            visit(callback, i);
        }
    }

    public final A map(JsFunction mapper) {
        A result = create((double) length, 0, 0);
        for (int i = 0; i < length; i++) {
            result.set(i, Js.toNumber(visit(mapper, i)));
        }
        return result;
    }

    public final A filter(JsFunction test) {
        JsArray<Double> kept = JsArray.empty();
        for (int i = 0; i < length; i++) {
            double value = get(i);
            if (Js.truthy(visit(test, i))) {
                kept.pushNumber(value);
            }
        }
        return create(kept, 0, 0);
    }

    public final boolean some(JsFunction test) {
        return findIndex(test) >= 0;
    }

    public final boolean every(JsFunction test) {
        return search(test, false, 0, 1) < 0;
    }

    public final double find(JsFunction test) {
        return get(findIndex(test));
    }

    public final int findIndex(JsFunction test) {
        return search(test, true, 0, 1);
    }

    public final double findLast(JsFunction test) {
        return get(findLastIndex(test));
    }

    public final int findLastIndex(JsFunction test) {
        return search(test, true, length - 1, -1);
    }

    public final <R> R reduce(JsFunction reducer) {
        return Js.cast(fold(reducer, seed(0), 1, 1));
    }

    public final <R> R reduce(JsFunction reducer, Object initial) {
        return Js.cast(fold(reducer, initial, 0, 1));
    }

    public final <R> R reduceRight(JsFunction reducer) {
        return Js.cast(fold(reducer, seed(length - 1), length - 2, -1));
    }

    public final <R> R reduceRight(JsFunction reducer, Object initial) {
        return Js.cast(fold(reducer, initial, length - 1, -1));
    }

    public final JsIterator<Double> keys() {
        return Iterators.indexed(length, index -> (double) index);
    }

    public final JsIterator<Double> values() {
        return Iterators.indexed(length, this::get);
    }

    public final JsIterator<JsArray<Double>> entries() {
        return Iterators.indexed(length, index -> JsArray.ofNumbers(index, get(index)));
    }

    private Object visit(JsFunction callback, int index) {
        return Functions.visit(callback, get(index), index, this);
    }

    private int search(JsFunction test, boolean wanted, int start, int step) {
        for (int i = start; i >= 0 && i < length; i += step) {
            if (Js.truthy(visit(test, i)) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private double seed(int index) {
        if (length == 0) {
            throw new JsTypeError("Reduce of empty array with no initial value");
        }
        return get(index);
    }

    private Object fold(JsFunction reducer, Object initial, int start, int step) {
        Object total = initial;
        for (int i = start; i >= 0 && i < length; i += step) {
            total = reducer.arity() > 2 ? reducer.call(total, get(i), (double) i, this) : reducer.call(total, get(i));
        }
        return total;
    }
}
