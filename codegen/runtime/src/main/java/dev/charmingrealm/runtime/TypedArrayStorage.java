package dev.charmingrealm.runtime;

import java.util.Arrays;

/**
 * The elements of a typed array. One either owns a Java array, which is the fast path, or is a view of another's
 * buffer. {@code A} is the concrete class.
 */
public abstract class TypedArrayStorage<A> {

    final int elementSize;

    final int length;
    final int byteOffset;
    private final boolean view;
    private JsArrayBuffer buffer;
    private JsArray<Object> initialValues;

    TypedArrayStorage(int elementSize, double length) {
        this.elementSize = elementSize;
        this.length = checkLength(length);
        this.byteOffset = 0;
        this.view = false;
    }

    TypedArrayStorage(int elementSize, Object source, double offset, double count) {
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

    /** The Java array that it owns. */
    abstract Object data();

    abstract long bitsAt(int index);

    abstract void setBitsAt(int index, long bits);

    abstract double decode(long bits);

    abstract long encode(double value);

    /** The JIT sees through the first cast when the value was an {@code int} all along. */
    static int toInt32(double value) {
        int whole = (int) value;
        return whole == value ? whole : Js.toInt32(value);
    }

    final int ownedLength() {
        return view ? 0 : length;
    }

    /** Copies elements in bulk, if both arrays are of one kind and own their elements. Says whether it did. */
    final boolean copyFrom(TypedArrayStorage<?> source, int from, int to, int count) {
        if (view || source.view || source.getClass() != getClass()) {
            return false;
        }
        System.arraycopy(source.data(), from, data(), to, count);
        return true;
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

    final JsArray<Double> numbers() {
        double[] values = new double[length];
        Arrays.setAll(values, this::get);
        return JsArray.ofNumbers(values);
    }

    final A store(JsArray<?> values, int offset) {
        for (int i = 0; i < values.length; i++) {
            set(offset + i, i < values.numbers.length ? values.numbers[i] : Js.toNumber(values.get(i)));
        }
        return Js.cast(this);
    }
}
