package dev.charmingrealm.runtime;

/** JavaScript's {@code Int8Array}. */
public final class JsInt8Array extends JsTypedArray<JsInt8Array> {

    public static final int BYTES_PER_ELEMENT = 1;

    /** Empty in a view of another array's buffer. */
    private final byte[] data;

    public JsInt8Array() {
        this(0);
    }

    public JsInt8Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new byte[length()];
    }

    public JsInt8Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsInt8Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsInt8Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new byte[ownedLength()];
        copyInitialValues();
    }

    public static JsInt8Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsInt8Array from(Object source) {
        return from(source, null);
    }

    public static JsInt8Array from(Object source, JsFunction mapper) {
        return new JsInt8Array(JsArray.from(source, mapper));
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
            data[index] = (byte) value;
        } else {
            setInView(index, value);
        }
    }

    @Override
    JsInt8Array create(Object source, double byteOffset, double length) {
        return new JsInt8Array(source, byteOffset, length);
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
        data[index] = (byte) bits;
    }

    @Override
    double decode(long bits) {
        return (byte) bits;
    }

    @Override
    long encode(double value) {
        return narrow(value);
    }

    private static byte narrow(double value) {
        return (byte) toInt32(value);
    }
}
