package dev.charmingrealm.runtime;

import java.math.BigInteger;

/** JavaScript's {@code DataView}. */
public final class JsDataView {

    private final JsArrayBuffer buffer;
    private final int byteOffset;
    private final int byteLength;

    public JsDataView(JsArrayBuffer buffer) {
        this(buffer, 0, Js.UNDEFINED);
    }

    public JsDataView(JsArrayBuffer buffer, double byteOffset) {
        this(buffer, byteOffset, Js.UNDEFINED);
    }

    public JsDataView(JsArrayBuffer buffer, double byteOffset, double byteLength) {
        this.buffer = buffer;
        this.byteOffset = (int) byteOffset;
        int available = buffer.byteLength() - this.byteOffset;
        this.byteLength = Js.isUndefined(byteLength) ? available : (int) byteLength;
        if (this.byteOffset < 0 || available < 0) {
            throw new JsRangeError("Start offset " + this.byteOffset + " is outside the bounds of the buffer");
        }
        if (this.byteLength < 0 || this.byteLength > available) {
            throw new JsRangeError("Invalid DataView length " + this.byteLength);
        }
    }

    public JsArrayBuffer buffer() {
        return buffer;
    }

    public int byteOffset() {
        return byteOffset;
    }

    public int byteLength() {
        return byteLength;
    }

    public int getInt8(double offset) {
        return (byte) read(offset, 1, true);
    }

    public void setInt8(double offset, double value) {
        write(offset, 1, true, Js.toInt32(value));
    }

    public int getUint8(double offset) {
        return (int) read(offset, 1, true) & 0xFF;
    }

    public void setUint8(double offset, double value) {
        write(offset, 1, true, Js.toInt32(value));
    }

    public int getInt16(double offset) {
        return getInt16(offset, false);
    }

    public int getInt16(double offset, boolean littleEndian) {
        return (short) read(offset, 2, littleEndian);
    }

    public void setInt16(double offset, double value) {
        setInt16(offset, value, false);
    }

    public void setInt16(double offset, double value, boolean littleEndian) {
        write(offset, 2, littleEndian, Js.toInt32(value));
    }

    public int getUint16(double offset) {
        return getUint16(offset, false);
    }

    public int getUint16(double offset, boolean littleEndian) {
        return (char) read(offset, 2, littleEndian);
    }

    public void setUint16(double offset, double value) {
        setUint16(offset, value, false);
    }

    public void setUint16(double offset, double value, boolean littleEndian) {
        write(offset, 2, littleEndian, Js.toInt32(value));
    }

    public int getInt32(double offset) {
        return getInt32(offset, false);
    }

    public int getInt32(double offset, boolean littleEndian) {
        return (int) read(offset, 4, littleEndian);
    }

    public void setInt32(double offset, double value) {
        setInt32(offset, value, false);
    }

    public void setInt32(double offset, double value, boolean littleEndian) {
        write(offset, 4, littleEndian, Js.toInt32(value));
    }

    public double getUint32(double offset) {
        return getUint32(offset, false);
    }

    public double getUint32(double offset, boolean littleEndian) {
        return read(offset, 4, littleEndian) & 0xFFFFFFFFL;
    }

    public void setUint32(double offset, double value) {
        setUint32(offset, value, false);
    }

    public void setUint32(double offset, double value, boolean littleEndian) {
        write(offset, 4, littleEndian, Js.toInt32(value));
    }

    public double getFloat32(double offset) {
        return getFloat32(offset, false);
    }

    public double getFloat32(double offset, boolean littleEndian) {
        return Float.intBitsToFloat((int) read(offset, 4, littleEndian));
    }

    public void setFloat32(double offset, double value) {
        setFloat32(offset, value, false);
    }

    public void setFloat32(double offset, double value, boolean littleEndian) {
        write(offset, 4, littleEndian, Float.floatToIntBits((float) value));
    }

    public double getFloat64(double offset) {
        return getFloat64(offset, false);
    }

    public double getFloat64(double offset, boolean littleEndian) {
        return JsMath.quiet(Double.longBitsToDouble(read(offset, 8, littleEndian)));
    }

    public void setFloat64(double offset, double value) {
        setFloat64(offset, value, false);
    }

    public void setFloat64(double offset, double value, boolean littleEndian) {
        write(offset, 8, littleEndian, Double.doubleToLongBits(value));
    }

    public BigInteger getBigInt64(double offset) {
        return getBigInt64(offset, false);
    }

    public BigInteger getBigInt64(double offset, boolean littleEndian) {
        return BigInteger.valueOf(read(offset, 8, littleEndian));
    }

    public void setBigInt64(double offset, BigInteger value) {
        setBigInt64(offset, value, false);
    }

    public void setBigInt64(double offset, BigInteger value, boolean littleEndian) {
        write(offset, 8, littleEndian, value.longValue());
    }

    public BigInteger getBigUint64(double offset) {
        return getBigUint64(offset, false);
    }

    public BigInteger getBigUint64(double offset, boolean littleEndian) {
        return JsBigInt.asUintN(Long.SIZE, BigInteger.valueOf(read(offset, 8, littleEndian)));
    }

    public void setBigUint64(double offset, BigInteger value) {
        setBigUint64(offset, value, false);
    }

    public void setBigUint64(double offset, BigInteger value, boolean littleEndian) {
        write(offset, 8, littleEndian, value.longValue());
    }

    @Override
    public String toString() {
        return "[object DataView]";
    }

    private long read(double offset, int size, boolean littleEndian) {
        return order(buffer.read(locate(offset, size), size), size, littleEndian);
    }

    private void write(double offset, int size, boolean littleEndian, long bits) {
        buffer.write(locate(offset, size), size, order(bits, size, littleEndian));
    }

    private static long order(long bits, int size, boolean littleEndian) {
        return littleEndian ? bits : Long.reverseBytes(bits) >>> (Long.SIZE - Byte.SIZE * size);
    }

    private int locate(double offset, int size) {
        if ((int) offset < 0 || (int) offset > byteLength - size) {
            throw new JsRangeError("Offset is outside the bounds of the DataView");
        }
        return byteOffset + (int) offset;
    }
}
