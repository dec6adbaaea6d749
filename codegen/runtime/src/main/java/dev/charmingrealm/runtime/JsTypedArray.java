package dev.charmingrealm.runtime;

import java.util.Arrays;

/**
 * What the typed arrays share. One either owns a Java array, which is the fast path, or is a view of another's buffer.
 * {@code A} is the subclass itself.
 */
public abstract class JsTypedArray<A extends JsTypedArray<A>> {

    final int elementSize;

    private final int length;
    private final int byteOffset;
    private final boolean view;
    private JsArrayBuffer buffer;
    private JsArray<Object> initialValues;

    JsTypedArray(int elementSize, double length) {
        this.elementSize = elementSize;
        this.length = checkLength(length);
        this.byteOffset = 0;
        this.view = false;
    }

    JsTypedArray(int elementSize, Object source, double offset, double count) {
        this.elementSize = elementSize;
        view = source instanceof JsArrayBuffer;
        byteOffset = view ? (int) offset : 0;
        if (view) {
            buffer = (JsArrayBuffer) source;
            length = viewLength(count);
        } else if (Conversions.isPrimitive(source)) {
            length = checkLength(Js.toNumber(source));
        } else {
            initialValues = JsArray.from(source);
            length = initialValues.length();
        }
    }

    private static int checkLength(double length) {
        if (length <= -1 || length > Integer.MAX_VALUE) {
            throw new JsRangeError("Invalid typed array length: " + Js.toStr(length));
        }
        return (int) length;
    }

    private int viewLength(double count) {
        int available = buffer.byteLength() - byteOffset;
        if (byteOffset % elementSize != 0 || (Js.isUndefined(count) && available % elementSize != 0)) {
            throw new JsRangeError(
                (byteOffset % elementSize != 0 ? "start offset" : "byte length") +
                " of " +
                Inspector.constructorName(this) +
                " should be a multiple of " +
                elementSize
            );
        }
        if (byteOffset < 0 || available < 0) {
            throw new JsRangeError("Start offset " + byteOffset + " is outside the bounds of the buffer");
        }
        if (count * elementSize > available) {
            throw new JsRangeError("Invalid typed array length: " + Js.toStr(count));
        }
        return Js.isUndefined(count) ? available / elementSize : checkLength(count);
    }

    public abstract double get(int index);

    public abstract void set(int index, double value);

    abstract A create(Object source, double offset, double count);

    abstract long bitsAt(int index);

    abstract void setBitsAt(int index, long bits);

    abstract double decode(long bits);

    abstract long encode(double value);

    final int ownedLength() {
        return view ? 0 : length;
    }

    final void copyInitialValues() {
        if (initialValues != null) {
            store(initialValues, 0);
            initialValues = null;
        }
    }

    final double getFromView(int index) {
        return index < 0 || index >= length
            ? Js.UNDEFINED
            : decode(buffer.read(byteOffset + index * elementSize, elementSize));
    }

    final void setInView(int index, double value) {
        if (index >= 0 && index < length) {
            buffer.write(byteOffset + index * elementSize, elementSize, encode(value));
        }
    }

    public final double get(long index) {
        return (int) index == index ? get((int) index) : Js.UNDEFINED;
    }

    public final double get(double index) {
        return (int) index == index ? get((int) index) : Js.UNDEFINED;
    }

    public final void set(long index, double value) {
        if ((int) index == index) {
            set((int) index, value);
        }
    }

    public final void set(double index, double value) {
        if ((int) index == index) {
            set((int) index, value);
        }
    }

    public final int length() {
        return length;
    }

    public final int byteLength() {
        return length * elementSize;
    }

    public final int byteOffset() {
        return byteOffset;
    }

    public final JsArrayBuffer buffer() {
        if (buffer == null) {
            buffer = new JsArrayBuffer(this);
        }
        return buffer;
    }

    public final void set(Object source) {
        set(source, 0);
    }

    public final void set(Object source, double offset) {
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
        for (int i = 0; i < copy.length(); i++) {
            copy.set(i, get(from + i));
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
        for (int i = Conversions.relative(start, length), to = Conversions.relativeEnd(end, length); i < to; i++) {
            set(i, value);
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

    private JsArray<Double> numbers() {
        double[] values = new double[length];
        Arrays.setAll(values, this::get);
        return JsArray.ofNumbers(values);
    }

    private A store(JsArray<?> values, int offset) {
        for (int i = 0; i < values.length; i++) {
            set(offset + i, i < values.numbers.length ? values.numbers[i] : Js.toNumber(values.get(i)));
        }
        return Js.cast(this);
    }
}
