package dev.charmingrealm.runtime;

import java.util.Arrays;

/** The elements of a {@code boolean[]}, which take a byte each and need no help from the garbage collector. */
public abstract class ArrayFlags<E> extends ArrayAccess<E> {

    ArrayFlags() {}

    public final Boolean getFlag(long index) {
        return isFlag(index) && flags[(int) index] != 0
            ? Boolean.valueOf(flags[(int) index] == TRUE)
            : (Boolean) get(index);
    }

    public final Boolean getFlag(double index) {
        return (int) index == index ? getFlag((int) index) : (Boolean) get(index);
    }

    public final boolean isTrue(long index) {
        return isFlag(index) ? flags[(int) index] == TRUE : Js.truthy(get(index));
    }

    public final boolean isTrue(double index) {
        return (int) index == index ? isTrue((int) index) : Js.truthy(get(index));
    }

    public final void setFlag(double index, Boolean value) {
        set(index, Js.<E>cast(value));
    }

    public final void setFlag(long index, boolean value) {
        if (isFlag(index) || (startFlags() && isFlag(index))) {
            flags[(int) index] = value ? TRUE : FALSE;
        } else {
            set(index, Js.<E>cast(value));
        }
    }

    public final void setFlag(double index, boolean value) {
        if ((int) index == index) {
            setFlag((int) index, value);
        } else {
            set(index, Js.<E>cast(value));
        }
    }

    /** Fills the whole array, if it holds flags or nothing but holes. Says whether it did. */
    final boolean fillFlags(boolean value) {
        if (flags.length == 0 && !startFlags()) {
            return false;
        }
        Arrays.fill(flags, value ? TRUE : FALSE);
        return true;
    }

    final boolean startFlags() {
        boolean isBlank = items.length == 0 && numbers.length == 0 && flags.length == 0 && !isParked();
        if (!isBlank || length == 0 || length > MAX_GAP) {
            return false;
        }
        flags = new byte[length];
        return true;
    }

    private boolean isFlag(long index) {
        int at = (int) index;
        return at == index && at >= 0 && at < flags.length;
    }
}
