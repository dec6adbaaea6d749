package dev.charmingrealm.runtime;

import java.util.Arrays;

/** Reads and stores single elements. Each public method is small enough to be inlined, and has a slow path apart. */
public abstract class ArrayAccess<E> extends ArrayStorage<E> {

    private static final int SHORTEST_PARKED_QUEUE = 48;

    ArrayAccess() {}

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

    private boolean isOpenQueue() {
        return parked != null && parked.integrity == Integrity.OPEN;
    }
}
