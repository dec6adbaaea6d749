package dev.charmingrealm.runtime;

/** JavaScript's {@code Float64Array}. */
public final class JsFloat64Array extends JsTypedArray<JsFloat64Array> {

    public static final int BYTES_PER_ELEMENT = 8;

    /** Empty in a view of another array's buffer. */
    private final double[] data;

    public JsFloat64Array() {
        this(0);
    }

    public JsFloat64Array(double length) {
        super(BYTES_PER_ELEMENT, length);
        data = new double[length()];
    }

    public JsFloat64Array(Object source) {
        this(source, 0, Js.UNDEFINED);
    }

    public JsFloat64Array(Object buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsFloat64Array(Object source, double byteOffset, double length) {
        super(BYTES_PER_ELEMENT, source, byteOffset, length);
        data = new double[ownedLength()];
        copyInitialValues();
    }

    public static JsFloat64Array of(double... values) {
        return from(JsArray.ofNumbers(values));
    }

    public static JsFloat64Array from(Object source) {
        return from(source, null);
    }

    public static JsFloat64Array from(Object source, JsFunction mapper) {
        return new JsFloat64Array(JsArray.from(source, mapper));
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
    JsFloat64Array create(Object source, double byteOffset, double length) {
        return new JsFloat64Array(source, byteOffset, length);
    }

    @Override
    Object data() {
        return data;
    }

    @Override
    long bitsAt(int index) {
        return Double.doubleToRawLongBits(data[index]);
    }

    @Override
    void setBitsAt(int index, long bits) {
        data[index] = Double.longBitsToDouble(bits);
    }

    @Override
    double decode(long bits) {
        return Double.longBitsToDouble(bits);
    }

    @Override
    long encode(double value) {
        return Double.doubleToRawLongBits(narrow(value));
    }

    private static double narrow(double value) {
        return value == value ? value : Double.NaN;
    }
}
