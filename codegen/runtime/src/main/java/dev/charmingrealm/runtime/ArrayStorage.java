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
    static final int MAX_GAP = 1 << 27;

    double[] numbers = NO_NUMBERS;
    Object[] items = NO_ITEMS;
    /** If not empty, it is the whole array. Any change but the store of a boolean moves it to the items. */
    byte[] flags = NO_FLAGS;
    int length;
    /** Properties that are not indices, such as {@code a[-1]}. */
    JsRecord properties;
    Parked parked;

    ArrayStorage() {}

    public final int length() {
        return length;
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

    final void dropFlags() {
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

    final void park() {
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

    static final class Parked {

        final JsArray<Object> inner = new JsArray<>();
        int head;
        Integrity integrity = Integrity.OPEN;
    }
}
