package dev.charmingrealm.runtime;

import java.util.Arrays;

/** JavaScript's {@code Array}: the ways to make one, and the methods that change one or give another. */
public class JsArray<E> extends ArrayQueries<E> {

    private static final int MAX_RESERVED = 1 << 24;

    public JsArray() {}

    public JsArray(double length) {
        this.length = checkLength(length);
    }

    public JsArray(Object... elements) {
        if (elements.length == 1 && elements[0] instanceof Double) {
            length = checkLength((Double) elements[0]);
        } else {
            adopt(of(elements));
        }
    }

    public static <E> JsArray<E> call(double length) {
        return new JsArray<>(length);
    }

    public static <E> JsArray<E> call(Object... elements) {
        return new JsArray<>(elements);
    }

    public static <E> JsArray<E> empty() {
        return new JsArray<>();
    }

    /** An array of holes. The length is taken as leniently as {@code Array.from} takes it. */
    public static <E> JsArray<E> ofLength(double length) {
        return new JsArray<>(Math.max(0, Conversions.toInteger(length)));
    }

    public static <E> JsArray<E> ofLength(int length) {
        JsArray<E> array = new JsArray<>();
        array.length = Math.max(0, length);
        return array;
    }

    /** An array of these elements. It keeps the Java array that it is given. */
    public static <E> JsArray<E> of(Object... elements) {
        JsArray<E> array = new JsArray<>();
        array.items = elements.getClass() == Object[].class
            ? elements
            : Arrays.copyOf(elements, elements.length, Object[].class);
        array.length = elements.length;
        return array;
    }

    /** An array of these numbers. It keeps the Java array that it is given. */
    public static JsArray<Double> ofNumbers(double... elements) {
        JsArray<Double> array = new JsArray<>();
        array.numbers = elements;
        array.length = elements.length;
        for (int i = 0; i < elements.length; i++) {
            if (Js.isUndefined(elements[i])) {
                array.set(i, null);
            }
        }
        return array;
    }

    /** Without a loop, so that the JIT can do without a pair that is taken apart at once. */
    public static JsArray<Double> ofNumbers(double first, double second) {
        if (Js.isUndefined(first) || Js.isUndefined(second)) {
            return of(Js.box(first), Js.box(second));
        }
        JsArray<Double> array = new JsArray<>();
        array.numbers = new double[] { first, second };
        array.length = 2;
        return array;
    }

    public static boolean isArray(Object value) {
        return value instanceof JsArray;
    }

    public static <E> JsArray<E> from(Object source) {
        return from(source, null);
    }

    public static <E> JsArray<E> from(Object source, JsFunction mapper) {
        if (Js.isNullish(source) || JsIterator.isIterable(source)) {
            JsArray<E> result = new JsArray<>();
            if (mapper == null) {
                return result.appendAll(source);
            }
            JsIterator.each(source, item -> result.addSlot(mapped(mapper, item, result.length)));
            return result;
        }
        JsArray<E> result = ofLength(Js.toNumber(Dynamic.get(source, "length")));
        boolean onlyLength =
            source instanceof JsObject && Arrays.equals(((JsObject) source).$keys(), new String[] { "length" });
        for (int i = 0; i < result.length; i++) {
            Object item = onlyLength ? null : Dynamic.get(source, (double) i);
            result.setSlot(i, mapper == null ? item : mapped(mapper, item, i));
        }
        return result;
    }

    private static Object mapped(JsFunction mapper, Object item, int index) {
        return mapper.arity() <= 1 ? mapper.call(item) : mapper.call(item, (double) index);
    }

    /** For an array of nothing but holes, like the next two. */
    public final JsArray<E> reserveNumbers() {
        if (length <= MAX_RESERVED) {
            numbers = new double[length];
            Arrays.fill(numbers, Js.UNDEFINED);
        }
        return this;
    }

    public final JsArray<E> reserveItems() {
        if (length <= MAX_RESERVED) {
            items = new Object[length];
            Arrays.fill(items, HOLE);
        }
        return this;
    }

    public final JsArray<E> reserveFlags() {
        startFlags();
        return this;
    }

    public final JsArray<E> append(E value) {
        addSlot(value);
        return this;
    }

    public final JsArray<E> appendHole() {
        addSlot(HOLE);
        return this;
    }

    public final JsArray<E> appendAll(Object iterable) {
        if (iterable instanceof JsArray) {
            JsArray<?> source = (JsArray<?>) iterable;
            int start = length;
            appendRange(source, 0, source.length);
            for (int i = start; i < length; i++) {
                if (i < numbers.length ? Js.isUndefined(numbers[i]) : slot(i) == HOLE) {
                    set(i, null);
                }
            }
        } else {
            for (JsIterator<Object> source = JsIterator.of(iterable); source.advance();) {
                addSlot(source.current());
            }
        }
        return this;
    }

    /** Appends part of an array, holes included. */
    private JsArray<E> appendRange(JsArray<?> source, int from, int to) {
        int count = to - from;
        if (count <= 0) {
            return this;
        }
        unpark();
        if (to <= source.numbers.length && items.length == 0) {
            if (length == 0) {
                numbers = Arrays.copyOfRange(source.numbers, from, to);
            } else {
                useNumbers(length + count);
                System.arraycopy(source.numbers, from, numbers, length, count);
            }
            length += count;
        } else if (to <= source.items.length && numbers.length == 0) {
            useItems(length + count);
            System.arraycopy(source.items, from, items, length, count);
            length += count;
        } else {
            for (int i = from; i < to; i++) {
                addSlot(source.slot(i));
            }
        }
        return this;
    }

    public int push(double value) {
        return pushNumber(value);
    }

    public int push(Object... values) {
        for (Object value : values) {
            addSlot(value);
        }
        return length;
    }

    public int unshift(Object... values) {
        replace(0, 0, values);
        return length;
    }

    public JsArray<E> slice() {
        return slice(0, length);
    }

    public JsArray<E> slice(double start) {
        return slice(start, length);
    }

    public JsArray<E> slice(double start, double end) {
        return new JsArray<E>().appendRange(
            this,
            Conversions.relative(start, length),
            Conversions.relativeEnd(end, length)
        );
    }

    public JsArray<E> splice(double start) {
        return splice(start, length, NO_ITEMS);
    }

    public JsArray<E> splice(double start, double count, Object... inserted) {
        int from = Conversions.relative(start, length);
        int to = from + Conversions.clamp(count, length - from);
        JsArray<E> removed = slice(from, to);
        replace(from, to, inserted);
        return removed;
    }

    private void replace(int from, int to, Object[] inserted) {
        move(to, from + inserted.length);
        for (int i = 0; i < inserted.length; i++) {
            setSlot(from + i, inserted[i]);
        }
    }

    public JsArray<E> toSpliced(double start) {
        return toSpliced(start, length, NO_ITEMS);
    }

    public JsArray<E> toSpliced(double start, double count, Object... inserted) {
        JsArray<E> copy = denseCopy();
        copy.splice(start, count, inserted);
        return copy;
    }

    public JsArray<E> concat(Object... others) {
        JsArray<E> result = slice();
        for (Object other : others) {
            if (other instanceof JsArray) {
                result.appendRange((JsArray<?>) other, 0, ((JsArray<?>) other).length);
            } else {
                result.addSlot(other);
            }
        }
        return result;
    }

    public JsArray<E> fill(double value) {
        return fill(value, 0, length);
    }

    public JsArray<E> fill(double value, double start, double end) {
        if (items.length > 0 || Js.isUndefined(value)) {
            return fill((Object) Js.box(value), start, end);
        }
        unpark();
        int from = Conversions.relative(start, length);
        int to = Conversions.relativeEnd(end, length);
        if (items.length > 0) {
            return fill((Object) value, start, end);
        }
        if (from < to) {
            if (numbers.length == 0 && to - from == length) {
                numbers = new double[length];
            }
            useNumbers(to);
            Arrays.fill(numbers, from, to, value);
        }
        return this;
    }

    public JsArray<E> fill(Object value) {
        if (value instanceof Boolean && fillFlags((Boolean) value)) {
            return this;
        }
        return fill(value, 0, length);
    }

    public JsArray<E> fill(Object value, double start) {
        return fill(value, start, length);
    }

    public JsArray<E> fill(Object value, double start, double end) {
        unpark();
        if (value instanceof Double && items.length == 0) {
            return fill(((Double) value).doubleValue(), start, end);
        }
        int from = Conversions.relative(start, length);
        int to = Conversions.relativeEnd(end, length);
        if (from < to) {
            useItems(to);
            Arrays.fill(items, from, to, value);
        }
        return this;
    }

    public JsArray<E> copyWithin(double target, double start) {
        return copyWithin(target, start, length);
    }

    public JsArray<E> copyWithin(double target, double start, double end) {
        JsArray<E> part = slice(start, end);
        int to = Conversions.relative(target, length);
        for (int i = 0; i < part.length && to + i < length; i++) {
            setSlot(to + i, part.slot(i));
        }
        return this;
    }

    public JsArray<E> reverse() {
        for (int low = 0, high = length - 1; low < high; low++, high--) {
            if (high < numbers.length) {
                double held = numbers[low];
                numbers[low] = numbers[high];
                numbers[high] = held;
            } else {
                Object held = slot(low);
                setSlot(low, slot(high));
                setSlot(high, held);
            }
        }
        return this;
    }

    public JsArray<E> toReversed() {
        return denseCopy().reverse();
    }

    public JsArray<E> sort() {
        return sort(null);
    }

    public JsArray<E> sort(JsFunction comparator) {
        ArraySort.sort(this, comparator);
        return this;
    }

    public JsArray<E> toSorted() {
        return denseCopy().sort();
    }

    public JsArray<E> toSorted(JsFunction comparator) {
        return denseCopy().sort(comparator);
    }

    /** {@code sort((a, b) => a - b)}, or with {@code b - a}. */
    public final JsArray<E> sortByValue(boolean isDescending) {
        ArraySort.sortByValue(this, isDescending);
        return this;
    }

    public final JsArray<E> toSortedByValue(boolean isDescending) {
        return denseCopy().sortByValue(isDescending);
    }

    public JsArray<E> with(double index, Object value) {
        int position = Conversions.fromEitherEnd(index, length);
        if (position < 0 || position >= length) {
            throw new JsRangeError("Invalid index : " + Js.toStr(index));
        }
        JsArray<E> copy = denseCopy();
        copy.setSlot(position, value);
        return copy;
    }

    private JsArray<E> denseCopy() {
        return new JsArray<E>().appendAll(this);
    }

    public <R> JsArray<R> map(JsFunction mapper) {
        JsArray<R> result = new JsArray<>();
        result.length = length;
        for (int i = 0; i < result.length; i++) {
            Object item = slot(i);
            if (item != HOLE) {
                result.setSlot(i, Functions.visit(mapper, item, i, this));
            }
        }
        return result;
    }

    public JsArray<E> filter(JsFunction test) {
        JsArray<E> result = new JsArray<>();
        for (int i = 0, end = length; i < end; i++) {
            Object item = slot(i);
            if (item != HOLE && passes(test, item, i)) {
                result.addSlot(item);
            }
        }
        return result;
    }

    public <R> JsArray<R> flat() {
        return flat(1);
    }

    public <R> JsArray<R> flat(double depth) {
        return new JsArray<R>().appendFlat(this, Js.isUndefined(depth) ? 1 : (int) depth);
    }

    public <R> JsArray<R> flatMap(JsFunction mapper) {
        return map(mapper).flat(1);
    }

    private JsArray<E> appendFlat(JsArray<?> source, int depth) {
        for (int i = 0; i < source.length; i++) {
            Object item = source.slot(i);
            if (depth > 0 && item instanceof JsArray) {
                appendFlat((JsArray<?>) item, depth - 1);
            } else if (item != HOLE) {
                addSlot(item);
            }
        }
        return this;
    }
}
