package dev.charmingrealm.runtime;

/** JavaScript's {@code Float32Array}. */
public final class JsFloat32Array extends JsTypedArray<JsFloat32Array> {

    public static final int BYTES_PER_ELEMENT = 4;

    /** Empty in a view of another array's buffer. */
    private final float[] data;

    public JsFloat32Array() {
        this(0);
    }

    public JsFloat32Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new float[length()];
    }

    public JsFloat32Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsFloat32Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsFloat32Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new float[ownedLength()];
        copyInitialValues();
    }

    public static JsFloat32Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsFloat32Array from(Object source) {
        return from(source, null);
    }

    public static JsFloat32Array from(Object source, JsFunction mapper) {
        return new JsFloat32Array(JsArray.from(source, mapper));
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

    @Override
    JsFloat32Array create(Object source, double byteOffset, double length) {
        return new JsFloat32Array(source, byteOffset, length);
    }

    @Override
    Object data() {
        return data;
    }

    @Override
    long bitsAt(int index) {
        return Float.floatToRawIntBits(data[index]);
    }

    @Override
    void setBitsAt(int index, long bits) {
        data[index] = Float.intBitsToFloat((int) bits);
    }

    @Override
    double decode(long bits) {
        return Float.intBitsToFloat((int) bits);
    }

    @Override
    long encode(double value) {
        return Float.floatToRawIntBits(narrow(value));
    }

    private static float narrow(double value) {
        return (float) value;
    }
}
