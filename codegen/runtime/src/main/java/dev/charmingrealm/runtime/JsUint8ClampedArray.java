package dev.charmingrealm.runtime;

/** JavaScript's {@code Uint8ClampedArray}. */
public final class JsUint8ClampedArray extends JsTypedArray<JsUint8ClampedArray> {

    public static final int BYTES_PER_ELEMENT = 1;

    /** Empty in a view of another array's buffer. */
    private final byte[] data;

    public JsUint8ClampedArray() {
        this(0);
    }

    public JsUint8ClampedArray(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new byte[length()];
    }

    public JsUint8ClampedArray(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsUint8ClampedArray(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsUint8ClampedArray(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new byte[ownedLength()];
        copyInitialValues();
    }

    public static JsUint8ClampedArray of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsUint8ClampedArray from(Object source) {
        return from(source, null);
    }

    public static JsUint8ClampedArray from(Object source, JsFunction mapper) {
        return new JsUint8ClampedArray(JsArray.from(source, mapper));
    }

    @Override
    public double get(int index) {
        return index >= 0 && index < data.length ? data[index] & 0xFF : getFromView(index);
    }

    @Override
    public void set(int index, double value) {
        if (index >= 0 && index < data.length) {
            data[index] = narrow(value);
        } else {
            setInView(index, value);
        }
    }

    @Override
    JsUint8ClampedArray create(Object source, double byteOffset, double length) {
        return new JsUint8ClampedArray(source, byteOffset, length);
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
        return (byte) bits & 0xFF;
    }

    @Override
    long encode(double value) {
        return narrow(value);
    }

    private static byte narrow(double value) {
        return (byte) (int) Math.rint(Math.max(0, Math.min(255, value)));
    }
}
