package dev.charmingrealm.runtime;

/** JavaScript's {@code Uint16Array}. */
public final class JsUint16Array extends JsTypedArray<JsUint16Array> {

    public static final int BYTES_PER_ELEMENT = 2;

    /** Empty in a view of another array's buffer. */
    private final char[] data;

    public JsUint16Array() {
        this(0);
    }

    public JsUint16Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new char[length()];
    }

    public JsUint16Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsUint16Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsUint16Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new char[ownedLength()];
        copyInitialValues();
    }

    public static JsUint16Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsUint16Array from(Object source) {
        return from(source, null);
    }

    public static JsUint16Array from(Object source, JsFunction mapper) {
        return new JsUint16Array(JsArray.from(source, mapper));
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
            data[index] = (char) value;
        } else {
            setInView(index, value);
        }
    }

    @Override
    JsUint16Array create(Object source, double byteOffset, double length) {
        return new JsUint16Array(source, byteOffset, length);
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
        data[index] = (char) bits;
    }

    @Override
    double decode(long bits) {
        return (char) bits;
    }

    @Override
    long encode(double value) {
        return narrow(value);
    }

    private static char narrow(double value) {
        return (char) toInt32(value);
    }
}
