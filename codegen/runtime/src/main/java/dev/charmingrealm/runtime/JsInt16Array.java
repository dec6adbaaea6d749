package dev.charmingrealm.runtime;

/** JavaScript's {@code Int16Array}. */
public final class JsInt16Array extends JsTypedArray<JsInt16Array> {

    public static final int BYTES_PER_ELEMENT = 2;

    /** Empty in a view of another array's buffer. */
    private final short[] data;

    public JsInt16Array() {
        this(0);
    }

    public JsInt16Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new short[length()];
    }

    public JsInt16Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsInt16Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsInt16Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new short[ownedLength()];
        copyInitialValues();
    }

    public static JsInt16Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsInt16Array from(Object source) {
        return from(source, null);
    }

    public static JsInt16Array from(Object source, JsFunction mapper) {
        return new JsInt16Array(JsArray.from(source, mapper));
    }

    @Override
    public double get(int index) {
        return index >= 0 && index < data.length ? data[index] : getFromView(index);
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
            data[index] = (short) value;
        } else {
            setInView(index, value);
        }
    }

    @Override
    JsInt16Array create(Object source, double byteOffset, double length) {
        return new JsInt16Array(source, byteOffset, length);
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
        data[index] = (short) bits;
    }

    @Override
    double decode(long bits) {
        return (short) bits;
    }

    @Override
    long encode(double value) {
        return narrow(value);
    }

    private static short narrow(double value) {
        return (short) toInt32(value);
    }
}
