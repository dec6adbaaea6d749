package dev.charmingrealm.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An object that is a table of properties. Integer keys are held as numbers, so indexing by one makes no string. */
public class JsRecord extends OrderedTable implements JsObject {

    private static final int MAX_KEY_DIGITS = 15;
    private static final double MAX_NUMBER_KEY = 1e15;
    private static final double MAX_ARRAY_INDEX = 4294967294.0;

    private Integrity integrity = Integrity.OPEN;
    private boolean hasAccessors;
    private boolean bare;

    /** An object without a prototype, as {@code Object.create(null)} makes. */
    static JsRecord bare() {
        JsRecord record = new JsRecord();
        record.bare = true;
        return record;
    }

    static boolean isBare(Object value) {
        return value instanceof JsRecord && ((JsRecord) value).bare;
    }

    /** The integer that prints as this key, or NaN. */
    static double integerKey(String key) {
        int length = key.length();
        if (length == 0 || key.charAt(0) > '9') {
            return Double.NaN;
        }
        int start = key.charAt(0) == '-' ? 1 : 0;
        if (length == start || length - start > MAX_KEY_DIGITS || (key.charAt(start) == '0' && length > 1)) {
            return Double.NaN;
        }
        long value = 0;
        for (int i = start; i < length; i++) {
            char digit = key.charAt(i);
            if (digit < '0' || digit > '9') {
                return Double.NaN;
            }
            value = value * 10 + digit - '0';
        }
        return start == 1 ? -value : value;
    }

    private static boolean isNumberKey(double key) {
        return (int) key == key || (Math.abs(key) < MAX_NUMBER_KEY && (long) key == key);
    }

    private int locate(String key) {
        double number = integerKey(key);
        return number == number ? find(number) : find(key);
    }

    private int locate(double key) {
        return isNumberKey(key) ? find(key) : find(Js.toStr(key));
    }

    private Object valueOf(int entry) {
        Object value = valueAt(entry);
        return hasAccessors && value instanceof Accessor ? ((Accessor) value).read() : value;
    }

    private void define(String key, Object value) {
        double number = integerKey(key);
        if (number == number) {
            put(number, value);
        } else {
            put(key, value);
        }
    }

    @Override
    public Object $get(String key) {
        return valueOf(locate(key == null ? "undefined" : key));
    }

    @Override
    public Object $get(double key) {
        return valueOf(locate(key));
    }

    @Override
    public void $set(String key, Object value) {
        String name = key == null ? "undefined" : key;
        if (hasAccessors || integrity != Integrity.OPEN) {
            int entry = locate(name);
            if (valueAt(entry) instanceof Accessor) {
                ((Accessor) valueAt(entry)).write(name, value);
                return;
            }
            integrity.checkWrite(this, name, entry >= 0);
        }
        define(name, value);
    }

    @Override
    public void $set(double key, Object value) {
        if (!hasAccessors && integrity == Integrity.OPEN && isNumberKey(key)) {
            put(key, value);
        } else {
            $set(Js.toStr(key), value);
        }
    }

    @Override
    public boolean $has(String key) {
        return locate(key == null ? "undefined" : key) >= 0;
    }

    @Override
    public boolean $has(double key) {
        return locate(key) >= 0;
    }

    @Override
    public boolean $delete(String key) {
        int entry = locate(key == null ? "undefined" : key);
        if (entry >= 0) {
            integrity.checkDelete(this, key);
            removeAt(entry);
        }
        return true;
    }

    @Override
    public String[] $keys() {
        List<String> names = new ArrayList<>(count());
        JsArray<Double> indices = JsArray.empty();
        eachEntry((key, value) -> {
            if (key instanceof Double && (Double) key >= 0 && (Double) key <= MAX_ARRAY_INDEX) {
                indices.pushNumber((Double) key);
            } else if (key instanceof Double || !JsSymbol.isKey((String) key)) {
                names.add(Js.toStr(key));
            }
        });
        Arrays.sort(indices.numbers, 0, indices.length);
        String[] keys = new String[indices.length + names.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = i < indices.length ? Js.toStr(indices.numbers[i]) : names.get(i - indices.length);
        }
        return keys;
    }

    public JsRecord with(Object key, Object value) {
        define(Conversions.toKey(key), value);
        return this;
    }

    /** Spreads another value's own properties into this object. */
    public JsRecord withAll(Object source) {
        if (!Js.isNullish(source)) {
            for (String key : Properties.allKeys(source)) {
                define(key, Dynamic.get(source, key));
            }
        }
        return this;
    }

    public JsRecord without(String key) {
        removeAt(locate(key));
        return this;
    }

    /** Adds a getter, a setter or both; {@code null} keeps the half that the key already has. */
    public JsRecord withAccessor(String key, JsFunction getter, JsFunction setter) {
        Accessor accessor = accessor(key) == null ? new Accessor() : accessor(key);
        accessor.getter = getter == null ? accessor.getter : getter;
        accessor.setter = setter == null ? accessor.setter : setter;
        hasAccessors = true;
        define(key, accessor);
        return this;
    }

    @Override
    public String toString() {
        return Js.toStr(this);
    }

    final Accessor accessor(String key) {
        Object value = valueAt(locate(key));
        return value instanceof Accessor ? (Accessor) value : null;
    }

    final List<String> symbolKeys() {
        List<String> keys = new ArrayList<>();
        eachEntry((key, value) -> {
            if (key instanceof String && JsSymbol.isKey((String) key)) {
                keys.add((String) key);
            }
        });
        return keys;
    }

    final Integrity integrity() {
        return integrity;
    }

    final void lock(Integrity level) {
        integrity = integrity.raisedTo(level);
    }

    static final class Accessor {

        private JsFunction getter;
        private JsFunction setter;

        Object read() {
            return getter == null ? null : getter.call();
        }

        void write(String key, Object value) {
            if (setter == null) {
                throw new JsTypeError("Cannot set property " + key + " of #<Object> which has only a getter");
            }
            setter.call(value);
        }

        @Override
        public String toString() {
            return setter == null ? "[Getter]" : getter == null ? "[Setter]" : "[Getter/Setter]";
        }
    }
}
