package dev.charmingrealm.runtime;

import java.util.Arrays;

/**
 * The elements of a {@link JsArray}, in a {@code double[]} or an {@code Object[]}. The unused one is empty, so an
 * access is one bounds test and whatever fails it takes the slow path. Both are empty until the first store picks one.
 * An array of booleans that got its length first has a third kind of storage, which {@link ArrayFlags} uses.
 *
 * <p>Spare capacity reads as {@code undefined}, and positions between the capacity and the length are holes. A long
 * queue or a locked array is <em>parked</em>: its elements move to an inner array, which only the slow paths know.
 */
public abstract class ArrayStorage<E> {

    static final Object HOLE = new Marker("hole");
    static final Object[] NO_ITEMS = {};
    static final double[] NO_NUMBERS = {};
    static final byte[] NO_FLAGS = {};
    /** The flags. Zero is a hole. */
    static final byte FALSE = 1;
    static final byte TRUE = 2;

    private static final int MIN_CAPACITY = 4;
    private static final int SHORTEST_PARKED_QUEUE = 48;
    static final int MAX_GAP = 1 << 27;

    double[] numbers = NO_NUMBERS;
    Object[] items = NO_ITEMS;
    /** If not empty, it is the whole array. Any change but the store of a boolean moves it to the items. */
    byte[] flags = NO_FLAGS;
    int length;
    /** Properties that are not indices, such as {@code a[-1]}. */
    JsRecord properties;
    private Parked parked;

    ArrayStorage() {}

    public final int length() {
        return length;
    }

    @SuppressWarnings("unchecked")
    public final E get(int index) {
        Object[] store = items;
        if (index >= 0 && index < store.length) {
            Object item = store[index];
            return item == HOLE ? null : (E) item;
        }
        return isOnlyIn(store.length) ? null : (E) getSlowly(index);
    }

    public final E get(long index) {
        return (int) index == index ? get((int) index) : Js.<E>cast(property(index));
    }

    public final E get(double index) {
        return (int) index == index ? get((int) index) : Js.<E>cast(property(index));
    }

    public final double getNumber(int index) {
        double[] store = numbers;
        if (index >= 0 && index < store.length) {
            return store[index];
        }
        return isOnlyIn(store.length) ? Js.UNDEFINED : getNumberSlowly(index);
    }

    /** Lets a read past either end do without a call, which would hinder the JIT in every loop that reads an array. */
    private boolean isOnlyIn(int capacity) {
        return (capacity > 0 || length == 0) && properties == null;
    }

    public final double getNumber(long index) {
        return (int) index == index ? getNumber((int) index) : Js.unbox(property(index));
    }

    public final double getNumber(double index) {
        return (int) index == index ? getNumber((int) index) : Js.unbox(property(index));
    }

    /** Whether an index that is not negative is neither a hole nor past the end. */
    public final boolean hasElement(int index) {
        if (index < items.length) {
            return index < length && items[index] != HOLE;
        }
        return index < numbers.length ? !Js.isUndefined(numbers[index]) : slot(index) != HOLE;
    }

    public final void set(int index, E value) {
        Object[] store = items;
        if (index >= 0 && index < store.length && index < length) {
            store[index] = value;
        } else {
            setSlowly(index, value);
        }
    }

    public final void set(long index, E value) {
        if ((int) index == index) {
            set((int) index, value);
        } else {
            setProperty(Js.toStr(index), value);
        }
    }

    public final void set(double index, E value) {
        if ((int) index == index) {
            set((int) index, value);
        } else {
            setProperty(Js.toStr(index), value);
        }
    }

    public final void setNumber(int index, double value) {
        double[] store = numbers;
        if (index >= 0 && index < store.length && index < length && value == value) {
            store[index] = value;
        } else {
            setNumberSlowly(index, value);
        }
    }

    public final void setNumber(long index, double value) {
        if ((int) index == index) {
            setNumber((int) index, value);
        } else {
            setProperty(Js.toStr(index), Js.box(value));
        }
    }

    public final void setNumber(double index, double value) {
        if ((int) index == index) {
            setNumber((int) index, value);
        } else {
            setProperty(Js.toStr(index), Js.box(value));
        }
    }

    public final int push(E value) {
        int index = length;
        if (index < items.length) {
            items[index] = value;
            length = index + 1;
        } else if (isOpenQueue()) {
            parked.inner.push(value);
            length = index + 1;
        } else {
            setSlowly(index, value);
        }
        return index + 1;
    }

    public final int pushNumber(double value) {
        int index = length;
        if (index < numbers.length && value == value) {
            numbers[index] = value;
            length = index + 1;
        } else if (isOpenQueue()) {
            parked.inner.pushNumber(value);
            length = index + 1;
        } else {
            setNumberSlowly(index, value);
        }
        return index + 1;
    }

    public final E pop() {
        int last = length - 1;
        E value = last < 0 ? null : get(last);
        if (last >= 0 && last < items.length) {
            items[last] = null;
            length = last;
        } else {
            resize(Math.max(last, 0));
        }
        return value;
    }

    public final double popNumber() {
        int last = length - 1;
        if (last < 0 || last >= numbers.length) {
            return Js.unbox(pop());
        }
        double value = numbers[last];
        numbers[last] = Js.UNDEFINED;
        length = last;
        return value;
    }

    public final E shift() {
        if (length == 0) {
            return null;
        }
        E value = parked == null ? get(0) : Js.<E>cast(parked.inner.get(parked.head));
        dropFirst();
        return value;
    }

    public final double shiftNumber() {
        if (length == 0) {
            return Js.UNDEFINED;
        }
        double value = parked == null ? getNumber(0) : parked.inner.getNumber(parked.head);
        dropFirst();
        return value;
    }

    public final void setLength(double value) {
        resize(checkLength(value));
    }

    public final Object[] toArray() {
        Object[] copy = new Object[length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = get(i);
        }
        return copy;
    }

    static int checkLength(double value) {
        if (Js.toUint32(value) != value) {
            throw new JsRangeError("Invalid array length");
        }
        if (value > Integer.MAX_VALUE) {
            throw Errors.unsupported("An array longer than 2147483647");
        }
        return (int) value;
    }

    /** The element at an index that is not negative, or {@link #HOLE}. */
    final Object slot(int index) {
        if (index >= length) {
            return HOLE;
        }
        if (index < items.length) {
            return items[index];
        }
        if (index < numbers.length) {
            return Js.isUndefined(numbers[index]) ? HOLE : Double.valueOf(numbers[index]);
        }
        if (index < flags.length) {
            return flags[index] == 0 ? HOLE : Boolean.valueOf(flags[index] == TRUE);
        }
        return parked == null ? HOLE : parked.inner.slot(parked.head + index);
    }

    /** Stores an element or {@link #HOLE}, unboxing numbers where the array allows. */
    final void setSlot(int index, Object value) {
        if (index < items.length && index <= length) {
            items[index] = value;
            length = Math.max(length, index + 1);
        } else if (value instanceof Double) {
            setNumber(index, (Double) value);
        } else if (value == HOLE && items.length == 0 && flags.length == 0 && parked == null) {
            if (index < numbers.length) {
                numbers[index] = Js.UNDEFINED;
            }
            length = Math.max(length, index + 1);
        } else {
            setSlowly(index, value);
        }
    }

    final void addSlot(Object value) {
        setSlot(length, value);
    }

    private Object getSlowly(int index) {
        if (index < 0) {
            return property(index);
        }
        if (index < numbers.length) {
            return Js.box(numbers[index]);
        }
        if (index < flags.length) {
            return flags[index] == 0 ? null : Boolean.valueOf(flags[index] == TRUE);
        }
        return parked == null || index >= length ? null : parked.inner.get(parked.head + index);
    }

    private double getNumberSlowly(int index) {
        if (parked != null && index >= 0 && index < length) {
            return parked.inner.getNumber(parked.head + index);
        }
        return Js.unbox(get(index));
    }

    private Object property(double key) {
        return properties == null ? null : properties.$get(key);
    }

    final void setProperty(String key, Object value) {
        integrity().checkWrite(this, key, properties != null && properties.$has(key));
        if (JsRecord.integerKey(key) > 0 && JsRecord.integerKey(key) < 0xFFFFFFFFL) {
            throw Errors.unsupported("The array index " + key);
        }
        if (properties == null) {
            properties = new JsRecord();
        }
        properties.$set(key, value);
    }

    private void setSlowly(int index, Object value) {
        if (index < 0) {
            setProperty(Integer.toString(index), value);
        } else if (parked != null) {
            checkStore(index);
            parked.inner.set(parked.head + index, value);
            length = Math.max(length, index + 1);
        } else if (index < flags.length && value instanceof Boolean) {
            flags[index] = (Boolean) value ? TRUE : FALSE;
        } else if (numbers.length > 0 && value instanceof Double) {
            setNumberSlowly(index, (Double) value);
        } else {
            dropFlags();
            useItems(index + 1);
            if (index > length) {
                Arrays.fill(items, length, index, HOLE);
            }
            items[index] = value;
            length = Math.max(length, index + 1);
        }
    }

    private void setNumberSlowly(int index, double value) {
        if (index < 0 || items.length > 0 || flags.length > 0 || Js.isUndefined(value)) {
            set(index, Js.<E>cast(Js.box(value)));
            return;
        }
        if (parked == null) {
            useNumbers(index + 1);
            numbers[index] = value;
        } else {
            checkStore(index);
            parked.inner.setNumber(parked.head + index, value);
        }
        length = Math.max(length, index + 1);
    }

    private void checkStore(int index) {
        if (parked.integrity != Integrity.OPEN) {
            parked.integrity.checkWrite(this, Integer.toString(index), index < length);
        }
    }

    private int capacityFor(int needed, int capacity) {
        if (needed - capacity > MAX_GAP && needed > length) {
            throw Errors.unsupported("A sparse array with index " + (needed - 1));
        }
        int wanted = Math.max(needed, length > MAX_GAP ? 0 : length);
        if (capacity == 0) {
            return Math.max(wanted, needed > length ? MIN_CAPACITY : 0);
        }
        return Math.max(wanted, capacity + (capacity >> 1) + MIN_CAPACITY);
    }

    final void useNumbers(int needed) {
        int capacity = numbers.length;
        if (needed > capacity) {
            numbers = Arrays.copyOf(numbers, capacityFor(needed, capacity));
            Arrays.fill(numbers, capacity, numbers.length, Js.UNDEFINED);
        }
    }

    final void useItems(int needed) {
        int capacity = items.length;
        if (needed <= capacity) {
            return;
        }
        Object[] store = Arrays.copyOf(
            items,
            capacityFor(Math.max(needed, Math.min(length, numbers.length)), capacity)
        );
        int end = Math.min(length, store.length);
        if (numbers.length > 0) {
            for (int i = 0; i < end; i++) {
                store[i] = slot(i);
            }
        } else if (capacity < end) {
            Arrays.fill(store, capacity, end, HOLE);
        }
        items = store;
        numbers = NO_NUMBERS;
    }

    private void dropFlags() {
        if (flags.length > 0) {
            Object[] store = new Object[length];
            Arrays.setAll(store, this::slot);
            items = store;
            flags = NO_FLAGS;
        }
    }

    final void resize(int size) {
        dropFlags();
        if (parked != null) {
            if (size < length) {
                parked.integrity.checkDelete(this, Integer.toString(length - 1));
            }
            parked.integrity.checkWrite(this, "length", true);
            parked.inner.resize(parked.head + size);
        }
        int from = Math.min(size, length);
        int to = Math.max(size, length);
        if (from < items.length) {
            Arrays.fill(items, from, Math.min(to, items.length), size < length ? null : HOLE);
        } else if (from < numbers.length) {
            Arrays.fill(numbers, from, Math.min(to, numbers.length), Js.UNDEFINED);
        }
        length = size;
    }

    private void dropFirst() {
        if (parked == null && length < SHORTEST_PARKED_QUEUE) {
            move(1, 0);
            return;
        }
        park();
        if (parked.integrity != Integrity.OPEN) {
            parked.integrity.checkWrite(this, "0", true);
            parked.integrity.checkDelete(this, Integer.toString(length - 1));
        }
        if (parked.head < parked.inner.items.length) {
            parked.inner.items[parked.head] = null;
        }
        parked.head++;
        length--;
        if (parked.head > length) {
            unpark();
        }
    }

    /** Moves the elements from one position onwards to another, changing the length. The caller fills any gap. */
    final void move(int from, int to) {
        if (parked != null && from == 0 && to <= parked.head) {
            parked.head -= to;
            length += to;
            return;
        }
        unpark();
        int size = length + to - from;
        int needed = Math.max(size, length);
        if (items.length > 0) {
            useItems(needed);
            System.arraycopy(items, from, items, to, length - from);
        } else if (numbers.length > 0) {
            useNumbers(needed);
            System.arraycopy(numbers, from, numbers, to, length - from);
        }
        length = needed;
        resize(size);
    }

    final boolean isParked() {
        return parked != null;
    }

    private boolean isOpenQueue() {
        return parked != null && parked.integrity == Integrity.OPEN;
    }

    private void park() {
        dropFlags();
        if (parked == null) {
            parked = new Parked();
            parked.inner.adopt(this);
            numbers = NO_NUMBERS;
            items = NO_ITEMS;
        }
    }

    /** Brings the elements back into this array's own storage, ahead of a change to all of them. */
    final void unpark() {
        dropFlags();
        if (parked == null) {
            return;
        }
        if (parked.integrity != Integrity.OPEN) {
            parked.integrity.checkWrite(this, "0", true);
            throw Errors.unsupported("Rearranging a sealed array");
        }
        parked.inner.move(parked.head, 0);
        adopt(parked.inner);
        parked = null;
    }

    final void adopt(ArrayStorage<?> source) {
        numbers = source.numbers;
        items = source.items;
        length = source.length;
    }

    final Integrity integrity() {
        return parked == null ? Integrity.OPEN : parked.integrity;
    }

    final void lock(Integrity level) {
        if (integrity() == Integrity.OPEN) {
            unpark();
            park();
        }
        parked.integrity = parked.integrity.raisedTo(level);
    }

    private static final class Parked {

        private final ArrayStorage<Object> inner = new JsArray<>();
        private int head;
        private Integrity integrity = Integrity.OPEN;
    }
}
