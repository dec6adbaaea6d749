package dev.charmingrealm.runtime;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** {@code BigInt64Array} and {@code BigUint64Array}, as an array that wraps what is stored. It has no buffer. */
abstract class BigIntArray implements JsObject {

    private static final int BITS = 64;
    private static final List<String> READING = Arrays.asList(
        "at", "entries", "every", "find", "findIndex", "findLast", "findLastIndex", "forEach", "includes", "indexOf",
        "join", "keys", "lastIndexOf", "reduce", "reduceRight", "some", "toString", "values", JsSymbol.ITERATOR_KEY
    );
    private static final List<String> COPYING = Arrays.asList(
        "filter", "map", "slice", "toReversed", "toSorted", "with"
    );
    private static final List<String> CHANGING = Arrays.asList("copyWithin", "fill", "reverse", "sort");
    private static final JsFunction ASCENDING = pair -> Operators.compare(pair[0], pair[1]);

    final JsArray<Object> elements;
    private final boolean isSigned;

    BigIntArray(Object source, boolean isSigned) {
        if (source instanceof JsArrayBuffer) {
            throw Errors.unsupported("An array of bigints over a buffer");
        }
        this.isSigned = isSigned;
        elements = source instanceof Double
            ? new JsArray<>((double) (Double) source).fill(BigInteger.ZERO)
            : JsArray.from(source);
        wrapAll();
    }

    abstract BigIntArray create(Object source);

    @Override
    public Object $get(double index) {
        return elements.get(index);
    }

    @Override
    public Object $get(String key) {
        if ("length".equals(key)) {
            return (double) elements.length();
        }
        if (READING.contains(key) || COPYING.contains(key) || CHANGING.contains(key)) {
            return (JsFunction) arguments -> call(key, arguments);
        }
        if (Members.has(new JsInt8Array(), key)) {
            throw Errors.unsupported(key + " of an array of bigints");
        }
        return $has(key) ? elements.get(JsRecord.integerKey(key)) : null;
    }

    @Override
    public void $set(double index, Object value) {
        BigInteger wrapped = wrap(value);
        if (elements.get(index) != null) {
            elements.set(index, wrapped);
        }
    }

    @Override
    public void $set(String key, Object value) {
        $set(Js.toNumber(key), value);
    }

    @Override
    public boolean $has(String key) {
        return JsSymbol.ITERATOR_KEY.equals(key) || Properties.hasOwn(elements, key);
    }

    @Override
    public boolean $delete(String key) {
        throw Errors.unsupported("Deleting from an array of bigints");
    }

    @Override
    public String[] $keys() {
        return Properties.keys(elements);
    }

    @Override
    public String $className() {
        return getClass().getSimpleName().substring("Js".length());
    }

    private Object call(String name, Object[] arguments) {
        boolean sortsByValue = ("sort".equals(name) || "toSorted".equals(name)) && arguments.length == 0;
        Object result = Dynamic.invoke(elements, name, sortsByValue ? new Object[] { ASCENDING } : arguments);
        if (!CHANGING.contains(name)) {
            return COPYING.contains(name) ? create(result) : result;
        }
        wrapAll();
        return this;
    }

    private void wrapAll() {
        for (int i = 0; i < elements.length(); i++) {
            elements.set(i, wrap(elements.get(i)));
        }
    }

    private BigInteger wrap(Object value) {
        return isSigned ? JsBigInt.asIntN(BITS, (BigInteger) value) : JsBigInt.asUintN(BITS, (BigInteger) value);
    }
}
