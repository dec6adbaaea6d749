package dev.charmingrealm.runtime;

/** JavaScript's {@code BigInt64Array}. */
public final class JsBigInt64Array extends BigIntArray {

    public JsBigInt64Array(Object source) {
        super(source, true);
    }

    public static JsBigInt64Array from(Object source, JsFunction... mapper) {
        return new JsBigInt64Array(JsArray.from(source, mapper.length > 0 ? mapper[0] : null));
    }

    @Override
    BigIntArray create(Object source) {
        return new JsBigInt64Array(source);
    }
}
