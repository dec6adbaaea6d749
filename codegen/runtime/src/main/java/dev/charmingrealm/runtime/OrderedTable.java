package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The hash table behind maps, sets and records. Entries lie in insertion order, and a removed one leaves a gap until
 * the table is rebuilt. Number keys are held as their bits, without a box.
 */
abstract class OrderedTable {

    private static final Object NUMBER = new Marker("number key");
    private static final Object REMOVED = new Marker("removed");
    private static final int[] NO_BUCKETS = new int[1];
    private static final long[] NO_LINKS = {};
    private static final int FIRST_CAPACITY = 4;
    private static final long HASH_BITS = -1L << Integer.SIZE;

    /** For each hash, one more than the first entry of its chain. */
    private int[] buckets = NO_BUCKETS;
    /** For each entry, its code (a number's bits, or else a hash code), its hash, and the next entry of its chain. */
    private long[] links = NO_LINKS;
    /** For each entry, its key and its value. */
    private Object[] slots = ArrayStorage.NO_ITEMS;
    private int first;
    private int end;
    private int count;
    private Rebuild nextRebuild;

    /** Whether two values are the same key: SameValueZero, except that Java objects decide by {@code equals}. */
    static boolean sameKey(Object left, Object right) {
        if (left == right) {
            return true;
        }
        if (left instanceof Double) {
            return right instanceof Double && bits((Double) left) == bits((Double) right);
        }
        return left instanceof String ? left.equals(right) : !hasIdentity(left) && left.equals(right);
    }

    private static boolean hasIdentity(Object key) {
        return key == null || key instanceof JsStruct || key instanceof JsArray || key instanceof JsObject;
    }

    private static long bits(double key) {
        return Double.doubleToLongBits(key + 0.0);
    }

    private static int hash(Object key) {
        if (key instanceof String) {
            return key.hashCode();
        }
        return hasIdentity(key) ? System.identityHashCode(key) : key.hashCode();
    }

    private static int spread(int hash) {
        return hash ^ (hash >>> 16);
    }

    /** Consecutive integers go to consecutive buckets, which suits the cache. */
    private static int spread(double key) {
        int whole = (int) key;
        if (whole == key) {
            return spread(whole);
        }
        long bits = bits(key);
        return (int) (((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    final int count() {
        return count;
    }

    /** The entry with this key, or -1. */
    final int find(double key) {
        if (Js.isUndefined(key)) {
            return find(null);
        }
        long code = bits(key);
        int entry = buckets[spread(key) & (buckets.length - 1)] - 1;
        while (entry >= 0 && (links[2 * entry] != code || slots[2 * entry] != NUMBER)) {
            entry = (int) links[2 * entry + 1];
        }
        return entry;
    }

    final int find(Object key) {
        if (key instanceof Double) {
            return find(((Double) key).doubleValue());
        }
        int code = hash(key);
        int entry = buckets[spread(code) & (buckets.length - 1)] - 1;
        while (entry >= 0 && (links[2 * entry] != code || !sameKey(key, slots[2 * entry]))) {
            entry = (int) links[2 * entry + 1];
        }
        return entry;
    }

    final Object keyAt(int entry) {
        Object key = slots[2 * entry];
        return key == NUMBER ? Double.valueOf(Double.longBitsToDouble(links[2 * entry])) : key;
    }

    /** An entry's value; {@code undefined} for -1. */
    final Object valueAt(int entry) {
        return entry < 0 ? null : slots[2 * entry + 1];
    }

    final void put(double key, Object value) {
        int entry = find(key);
        if (entry >= 0) {
            slots[2 * entry + 1] = value;
        } else if (Js.isUndefined(key)) {
            put(null, value);
        } else {
            insert(NUMBER, bits(key), spread(key), value);
        }
    }

    final void put(Object key, Object value) {
        int entry = find(key);
        if (entry >= 0) {
            slots[2 * entry + 1] = value;
        } else if (key instanceof Double) {
            insert(NUMBER, bits((Double) key), spread((double) (Double) key), value);
        } else {
            int code = hash(key);
            insert(key, code, spread(code), value);
        }
    }

    final boolean removeAt(int entry) {
        if (entry < 0) {
            return false;
        }
        unlink(entry);
        slots[2 * entry] = REMOVED;
        slots[2 * entry + 1] = null;
        count--;
        while (first < end && slots[2 * first] == REMOVED) {
            first++;
        }
        return true;
    }

    final void removeAll() {
        publishRebuild(new int[] { end });
        buckets = NO_BUCKETS;
        links = NO_LINKS;
        slots = ArrayStorage.NO_ITEMS;
        first = 0;
        end = 0;
        count = 0;
    }

    private int bucketOf(int entry) {
        return (int) (links[2 * entry + 1] >>> Integer.SIZE) & (buckets.length - 1);
    }

    private void setNext(int entry, int next) {
        links[2 * entry + 1] = (links[2 * entry + 1] & HASH_BITS) | Integer.toUnsignedLong(next);
    }

    private void unlink(int entry) {
        int bucket = bucketOf(entry);
        int previous = buckets[bucket] - 1;
        if (previous == entry) {
            buckets[bucket] = (int) links[2 * entry + 1] + 1;
            return;
        }
        while ((int) links[2 * previous + 1] != entry) {
            previous = (int) links[2 * previous + 1];
        }
        setNext(previous, (int) links[2 * entry + 1]);
    }

    private void insert(Object key, long code, int hash, Object value) {
        if (2 * end == slots.length) {
            rebuild();
        }
        int entry = end++;
        slots[2 * entry] = key;
        slots[2 * entry + 1] = value;
        links[2 * entry] = code;
        links[2 * entry + 1] = (long) hash << Integer.SIZE;
        link(entry);
        count++;
    }

    private void link(int entry) {
        int bucket = bucketOf(entry);
        setNext(entry, buckets[bucket] - 1);
        buckets[bucket] = entry + 1;
    }

    private void rebuild() {
        // A table that loses many entries, such as a cache, fills up again without growing, so it gets more room.
        int needed = end - count > count / 4 ? 3 * count : count + count / 2;
        if (count < end) {
            closeGaps();
        }
        int capacity = Math.max(FIRST_CAPACITY, Integer.highestOneBit(needed) * 2);
        if (2 * capacity == slots.length) {
            Arrays.fill(buckets, 0);
        } else {
            slots = Arrays.copyOf(slots, 2 * capacity);
            links = Arrays.copyOf(links, 2 * capacity);
            buckets = new int[2 * capacity];
        }
        for (int entry = 0; entry < end; entry++) {
            link(entry);
        }
    }

    private void closeGaps() {
        int[] kept = new int[count + 1];
        int found = 0;
        for (int entry = first; entry < end; entry++) {
            // Without a branch, since gaps follow no pattern.
            kept[found] = entry;
            found += slots[2 * entry] == REMOVED ? 0 : 1;
        }
        kept[count] = end;
        for (int entry = 0; entry < count; entry++) {
            int old = kept[entry];
            slots[2 * entry] = slots[2 * old];
            slots[2 * entry + 1] = slots[2 * old + 1];
            links[2 * entry] = links[2 * old];
            links[2 * entry + 1] = links[2 * old + 1];
        }
        Arrays.fill(slots, 2 * count, 2 * end, null);
        first = 0;
        end = count;
        publishRebuild(kept);
    }

    private void publishRebuild(int[] kept) {
        if (nextRebuild != null) {
            nextRebuild.kept = kept;
            nextRebuild.next = new Rebuild();
            nextRebuild = nextRebuild.next;
        }
    }

    /** Tells the cursors that were open at the time where the entries that remain used to be, and where they ended. */
    private static final class Rebuild {

        private int[] kept;
        private Rebuild next;
    }

    /** Walks the entries in order, and sees every change made meanwhile. */
    abstract class Cursor<T> extends JsIterator<T> {

        private int position;
        private Rebuild awaited;

        Cursor() {
            if (nextRebuild == null) {
                nextRebuild = new Rebuild();
            }
            awaited = nextRebuild;
        }

        abstract Object read(int entry);

        @Override
        public final boolean advance() {
            if (awaited != nextRebuild && !catchUp()) {
                return false;
            }
            for (int entry = Math.max(position, first); entry < end; entry++) {
                if (slots[2 * entry] != REMOVED) {
                    position = entry + 1;
                    return produce(read(entry));
                }
            }
            awaited = null;
            return false;
        }

        /** The values still to come, without using them up. */
        final JsArray<Object> preview() {
            JsArray<Object> remaining = JsArray.empty();
            for (int entry = catchUp() ? position : end; entry < end; entry++) {
                if (slots[2 * entry] != REMOVED) {
                    remaining.addSlot(read(entry));
                }
            }
            return remaining;
        }

        private boolean catchUp() {
            if (awaited == null) {
                return false;
            }
            for (; awaited.next != null; awaited = awaited.next) {
                int found = Arrays.binarySearch(awaited.kept, position);
                position = found < 0 ? -found - 1 : found;
            }
            return true;
        }
    }

    final <T> JsIterator<T> keyCursor() {
        return new Cursor<T>() {
            @Override
            Object read(int entry) {
                return keyAt(entry);
            }
        };
    }

    final <T> JsIterator<T> valueCursor() {
        return new Cursor<T>() {
            @Override
            Object read(int entry) {
                return valueAt(entry);
            }
        };
    }

    final JsIterator<JsArray<Object>> entryCursor() {
        return new Cursor<JsArray<Object>>() {
            @Override
            Object read(int entry) {
                return JsArray.of(keyAt(entry), valueAt(entry));
            }
        };
    }

    final void eachEntry(BiConsumer<Object, Object> action) {
        JsIterator<Object> cursor = new Cursor<Object>() {
            @Override
            Object read(int entry) {
                action.accept(keyAt(entry), valueAt(entry));
                return null;
            }
        };
        boolean more = true;
        while (more) {
            more = cursor.advance();
        }
    }
}
