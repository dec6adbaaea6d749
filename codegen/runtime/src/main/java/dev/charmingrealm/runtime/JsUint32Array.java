package dev.charmingrealm.runtime;

/** JavaScript's {@code Uint32Array}. */
public final class JsUint32Array extends JsTypedArray<JsUint32Array> {

    public static final int BYTES_PER_ELEMENT = 4;

    /** Empty in a view of another array's buffer. */
    private final int[] data;

    public JsUint32Array() {
        this(0);
    }

    public JsUint32Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new int[length()];
    }

    public JsUint32Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsUint32Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsUint32Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new int[ownedLength()];
        copyInitialValues();
    }

    public static JsUint32Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsUint32Array from(Object source) {
        return from(source, null);
    }

    public static JsUint32Array from(Object source, JsFunction mapper) {
        return new JsUint32Array(JsArray.from(source, mapper));
    }

    @Override
    public double get(int index) {
        return index >= 0 && index < data.length ? data[index] & 0xFFFFFFFFL : getFromView(index);
    }

    /** {@code array[index] | 0}. */
    public int getInt(long index) {
        int at = (int) index;
        return at == index && at >= 0 && at < data.length ? data[at] : Js.toInt32(get(index));
    }

    public int getInt(double index) {
        return Js.toInt32(get(index));
    }

    @Override
    public void set(int index, double value) {
        if (index >= 0 && index < data.length) {
            data[index] = narrow(value);
        } else {
            setInView(index, value);
        }
    }

    /** Stores an integer without the round trip through {@code double}. */
    public void set(int index, int value) {
        if (index >= 0 && index < data.length) {
            data[index] = value;
        } else {
            setInView(index, value);
        }
    }

    @Override
    JsUint32Array create(Object source, double byteOffset, double length) {
        return new JsUint32Array(source, byteOffset, length);
    }

    @Override
    Object data() {
        return data;
    }

    @Override
    long bitsAt(int index) {
        return data[index];
    }

    @Override
    void setBitsAt(int index, long bits) {
        data[index] = (int) bits;
    }

    @Override
    double decode(long bits) {
        return (int) bits & 0xFFFFFFFFL;
    }

    @Override
    long encode(double value) {
        return narrow(value);
    }

    private static int narrow(double value) {
        return Js.toInt32(value);
    }
}
