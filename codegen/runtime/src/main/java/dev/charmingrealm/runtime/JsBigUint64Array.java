package dev.charmingrealm.runtime;

/** JavaScript's {@code BigUint64Array}. */
public final class JsBigUint64Array extends BigIntArray {

    public JsBigUint64Array(Object source) {
        super(source, false);
    }

    public static JsBigUint64Array from(Object source, JsFunction... mapper) {
        return new JsBigUint64Array(JsArray.from(source, mapper.length > 0 ? mapper[0] : null));
    }

    @Override
    BigIntArray create(Object source) {
        return new JsBigUint64Array(source);
    }
}
