package dev.charmingrealm.runtime;

/** JavaScript's {@code ArrayBuffer}: the bytes of the typed array that owns them, in little-endian order. */
public final class JsArrayBuffer {

    private final TypedArrayStorage<?> owner;

    public JsArrayBuffer(double byteLength) {
        this(new JsUint8Array(byteLength));
    }

    JsArrayBuffer(TypedArrayStorage<?> owner) {
        this.owner = owner;
    }

    public static boolean isView(Object value) {
        return value instanceof JsTypedArray || value instanceof JsDataView;
    }

    public int byteLength() {
        return owner.byteLength();
    }

    public JsArrayBuffer slice(double start) {
        return slice(start, Js.UNDEFINED);
    }

    public JsArrayBuffer slice(double start, double end) {
        return new JsUint8Array(this).slice(start, end).buffer();
    }

    @Override
    public String toString() {
        return "[object ArrayBuffer]";
    }

    long read(int offset, int size) {
        int unit = owner.elementSize;
        if (size == unit && offset % unit == 0) {
            return owner.bitsAt(offset / unit);
        }
        long bits = 0;
        for (int at = offset + size - 1; at >= offset; at--) {
            bits = (bits << 8) | ((owner.bitsAt(at / unit) >>> (8 * (at % unit))) & 0xFF);
        }
        return bits;
    }

    void write(int offset, int size, long bits) {
        int unit = owner.elementSize;
        if (size == unit && offset % unit == 0) {
            owner.setBitsAt(offset / unit, bits);
            return;
        }
        for (int at = offset; at < offset + size; at++) {
            int shift = 8 * (at % unit);
            long written = (bits >>> (8 * (at - offset))) & 0xFF;
            owner.setBitsAt(at / unit, (owner.bitsAt(at / unit) & ~(0xFFL << shift)) | (written << shift));
        }
    }
}
