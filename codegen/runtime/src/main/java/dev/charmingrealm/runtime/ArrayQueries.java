package dev.charmingrealm.runtime;

import java.util.ArrayList;
import java.util.List;

/** The methods of an array that read it and give something other than an array. */
public abstract class ArrayQueries<E> extends ArrayFlags<E> {

    /** The arrays being joined, so that one which contains itself adds nothing. */
    private static final ThreadLocal<List<Object>> JOINING = ThreadLocal.withInitial(ArrayList::new);

    ArrayQueries() {}

    public E at(double index) {
        int position = Conversions.fromEitherEnd(index, length);
        return position < 0 ? null : get(position);
    }

    public int indexOf(double value) {
        if (length > numbers.length || value != value) {
            return indexOf(Js.box(value), 0);
        }
        for (int i = 0; i < length; i++) {
            if (numbers[i] == value) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(Object value) {
        return indexOf(value, 0);
    }

    public int indexOf(Object value, double from) {
        if (!isNaN(value)) {
            for (int i = Conversions.relative(from, length); i < length; i++) {
                if (OrderedTable.sameKey(value, slot(i))) {
                    return i;
                }
            }
        }
        return -1;
    }

    public int lastIndexOf(Object value) {
        return lastIndexOf(value, length);
    }

    public int lastIndexOf(Object value, double from) {
        if (!isNaN(value)) {
            for (int i = Math.min(Conversions.fromEitherEnd(from, length), length - 1); i >= 0; i--) {
                if (OrderedTable.sameKey(value, slot(i))) {
                    return i;
                }
            }
        }
        return -1;
    }

    public boolean includes(double value) {
        return value == value ? indexOf(value) >= 0 : includes(Js.box(value), 0);
    }

    public boolean includes(Object value) {
        return includes(value, 0);
    }

    public boolean includes(Object value, double from) {
        for (int i = Conversions.relative(from, length); i < length; i++) {
            if (OrderedTable.sameKey(value, get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNaN(Object value) {
        return value instanceof Double && ((Double) value).isNaN();
    }

    public void forEach(JsFunction callback) {
        for (int i = 0, end = length; i < end; i++) {
            Object item = slot(i);
            if (item != HOLE) {
                Functions.visit(callback, item, i, this);
            }
        }
    }

    public boolean some(JsFunction test) {
        for (int i = 0, end = length; i < end; i++) {
            Object item = slot(i);
            if (item != HOLE && passes(test, item, i)) {
                return true;
            }
        }
        return false;
    }

    public boolean every(JsFunction test) {
        for (int i = 0, end = length; i < end; i++) {
            Object item = slot(i);
            if (item != HOLE && !passes(test, item, i)) {
                return false;
            }
        }
        return true;
    }

    public E find(JsFunction test) {
        for (int i = 0, end = length; i < end; i++) {
            E item = get(i);
            if (passes(test, item, i)) {
                return item;
            }
        }
        return null;
    }

    public int findIndex(JsFunction test) {
        for (int i = 0, end = length; i < end; i++) {
            if (passes(test, get(i), i)) {
                return i;
            }
        }
        return -1;
    }

    public E findLast(JsFunction test) {
        for (int i = length - 1; i >= 0; i--) {
            E item = get(i);
            if (passes(test, item, i)) {
                return item;
            }
        }
        return null;
    }

    public int findLastIndex(JsFunction test) {
        for (int i = length - 1; i >= 0; i--) {
            if (passes(test, get(i), i)) {
                return i;
            }
        }
        return -1;
    }

    final boolean passes(JsFunction test, Object item, int index) {
        return Js.truthy(Functions.visit(test, item, index, this));
    }

    public <R> R reduce(JsFunction reducer) {
        return Js.cast(fold(reducer, HOLE, 0, 1));
    }

    public <R> R reduce(JsFunction reducer, Object initial) {
        return Js.cast(fold(reducer, initial, 0, 1));
    }

    public <R> R reduceRight(JsFunction reducer) {
        return Js.cast(fold(reducer, HOLE, length - 1, -1));
    }

    public <R> R reduceRight(JsFunction reducer, Object initial) {
        return Js.cast(fold(reducer, initial, length - 1, -1));
    }

    private Object fold(JsFunction reducer, Object initial, int start, int step) {
        boolean wantsIndex = reducer.arity() > 2;
        Object total = initial;
        for (int i = start, left = length; left > 0; i += step, left--) {
            Object item = slot(i);
            if (total == HOLE) {
                total = item;
            } else if (item != HOLE) {
                total = wantsIndex ? reducer.call(total, item, (double) i, this) : reducer.call(total, item);
            }
        }
        if (total == HOLE) {
            throw new JsTypeError("Reduce of empty array with no initial value");
        }
        return total;
    }

    public String join() {
        return join(",");
    }

    public String join(String separator) {
        String glue = separator == null ? "," : separator;
        StringBuilder text = new StringBuilder();
        for (int i = 0, end = length; i < end; i++) {
            if (i > 0) {
                text.append(glue);
            }
            Object item = get(i);
            if (item instanceof JsArray) {
                text.append(joinNested(item));
            } else if (!Js.isNullish(item)) {
                text.append(Js.toStr(item));
            }
        }
        return text.toString();
    }

    private String joinNested(Object nested) {
        List<Object> open = JOINING.get();
        open.add(this);
        try {
            return open.contains(nested) ? "" : nested.toString();
        } finally {
            open.remove(open.size() - 1);
        }
    }

    @Override
    public String toString() {
        return join(",");
    }

    public String toLocaleString() {
        JsArray<String> parts = JsArray.empty();
        for (Object item : toArray()) {
            parts.push(Js.isNullish(item) ? "" : Js.toStr(Dynamic.invoke(item, "toLocaleString", NO_ITEMS)));
        }
        return parts.join();
    }

    public JsIterator<Double> keys() {
        return new Cursor<Double>() {
            @Override
            Object read(int index) {
                return (double) index;
            }
        };
    }

    public JsIterator<E> values() {
        return new Cursor<E>() {
            @Override
            Object read(int index) {
                return get(index);
            }
        };
    }

    public JsIterator<JsArray<Object>> entries() {
        return new Cursor<JsArray<Object>>() {
            @Override
            Object read(int index) {
                return JsArray.of((double) index, get(index));
            }
        };
    }

    private abstract class Cursor<T> extends JsIterator<T> {

        private int position;

        abstract Object read(int index);

        @Override
        public boolean advance() {
            if (position < length) {
                return produce(read(position++));
            }
            position = Integer.MAX_VALUE;
            return false;
        }

        @Override
        String kind() {
            return "Array Iterator";
        }
    }
}
