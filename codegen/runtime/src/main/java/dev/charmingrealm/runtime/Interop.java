package dev.charmingrealm.runtime;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Converts values on their way to and from Java code. */
public final class Interop {

    private static final long MAX_EXACT = 1L << 53;

    private Interop() {}

    public static int toInt(double value) {
        if ((int) value != value) {
            throw doesNotFit(Js.toStr(value), "int");
        }
        return (int) value;
    }

    public static long toLong(double value) {
        if ((long) value != value || value >= 0x1p63) {
            throw doesNotFit(Js.toStr(value), "long");
        }
        return (long) value;
    }

    public static long toLong(BigInteger value) {
        if (value.bitLength() >= Long.SIZE) {
            throw doesNotFit(value + "n", "long");
        }
        return value.longValue();
    }

    public static short toShort(double value) {
        if ((short) value != value) {
            throw doesNotFit(Js.toStr(value), "short");
        }
        return (short) value;
    }

    public static byte toByte(double value) {
        if ((byte) value != value) {
            throw doesNotFit(Js.toStr(value), "byte");
        }
        return (byte) value;
    }

    public static char toChar(String value) {
        if (value == null || value.length() != 1) {
            throw doesNotFit(Conversions.describe(value), "char");
        }
        return value.charAt(0);
    }

    public static double fromLong(long value) {
        if (value > MAX_EXACT || value < -MAX_EXACT) {
            throw new JsRangeError("The Java long " + value + " is too large to be a number");
        }
        return value;
    }

    /** A Java value as an unknown one: {@code null} becomes {@link Js#NULL}, and boxes become numbers. */
    public static Object fromJava(Object value) {
        if (value instanceof Integer || value instanceof Float || value instanceof Short || value instanceof Byte) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof Long) {
            return fromLong((Long) value);
        }
        return value instanceof Character ? Strings.of((Character) value) : Js.fromNullable(value);
    }

    /**
     * A value for a Java parameter of type {@code Object}. Whole numbers become {@code Integer} or {@code Long}, so
     * that they print as they do in JavaScript; arrays and plain objects are copied to lists and maps.
     */
    public static Object toJava(Object value) {
        if (value instanceof Double && JsNumber.isSafeInteger(value)) {
            double number = (Double) value;
            return (int) number == number ? (Object) (int) number : (Object) (long) number;
        }
        if (value instanceof JsArray) {
            return toList(value, Object.class);
        }
        if (value instanceof JsRecord || (value instanceof JsStruct && ((JsStruct) value).$className() == null)) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key : ((JsObject) value).$keys()) {
                map.put(key, toJava(((JsObject) value).$get(key)));
            }
            return map;
        }
        return value == Js.NULL ? null : value;
    }

    /** A value for a Java parameter of a known type, which may be a primitive or its box. */
    public static <T> T toJavaAs(Object value, Class<T> type) {
        return Js.cast(convert(value, type));
    }

    /** Without an {@code element} class, the items go in as a generic container holds them. */
    public static <T> List<T> toList(Object iterable, Class<?> element) {
        if (Js.isNullish(iterable)) {
            return null;
        }
        if (iterable instanceof List) {
            return Js.cast(iterable);
        }
        List<T> list = new ArrayList<>();
        JsIterator.each(iterable, item -> {
            list.add(Js.<T>cast(element == null ? Intrinsics.toElement(item) : convert(item, element)));
        });
        return list;
    }

    public static <A> A toArray(Object iterable, Class<A> arrayType) {
        if (Js.isNullish(iterable) || arrayType.isInstance(iterable)) {
            return arrayType.cast(iterable == Js.NULL ? null : iterable);
        }
        Class<?> element = arrayType.getComponentType();
        JsArray<Object> items = JsArray.empty().appendAll(iterable);
        Object array = Array.newInstance(element, items.length());
        boolean unsignedBytes = element == byte.class && iterable instanceof JsUint8Array;
        for (int i = 0; i < items.length(); i++) {
            Array.set(array, i, unsignedBytes ? (Object) (byte) items.getNumber(i) : convert(items.get(i), element));
        }
        return arrayType.cast(array);
    }

    /** An element of a Java array, or {@code undefined} past its ends. */
    static Object element(Object array, double index) {
        boolean exists = (int) index == index && index >= 0 && index < Array.getLength(array);
        return exists ? fromJava(Array.get(array, (int) index)) : null;
    }

    /** A copy of a Java array, to be printed as an array. Any other value is itself. */
    static Object printable(Object value) {
        return value != null && value.getClass().isArray() ? JsArray.empty().appendAll(value) : value;
    }

    /** What a comparison gives to Java, which takes only its sign. */
    public static int toSign(double value) {
        return (int) Math.signum(value);
    }

    static void setElement(Object array, double index, Object value) {
        int length = Array.getLength(array);
        if ((int) index != index || index < 0 || index >= length) {
            throw new JsRangeError("A Java array of length " + length + " has no element " + Js.toStr(index));
        }
        Array.set(array, (int) index, convert(value, array.getClass().getComponentType()));
    }

    /** A public field of a Java object, or a static one of a class, as in {@code Material[name]}. */
    static Object field(Object holder, String name) {
        Class<?> type = holder instanceof Class ? (Class<?>) holder : holder.getClass();
        if (type.getPackage() == Js.class.getPackage() || Conversions.isPrimitive(holder)) {
            return null;
        }
        try {
            Field field = type.getField(name);
            boolean isOwn = Modifier.isStatic(field.getModifiers()) == holder instanceof Class;
            return isOwn ? fromJava(field.get(holder)) : null;
        } catch (NoSuchFieldException | IllegalAccessException absent) {
            return null;
        }
    }

    private static Object convert(Object value, Class<?> type) {
        if (Js.isNullish(value)) {
            if (type.isPrimitive()) {
                throw Js.mismatch("a Java " + type, value);
            }
            return null;
        }
        if (type == int.class || type == Integer.class) {
            return toInt(Js.unbox(value));
        }
        if (type == long.class || type == Long.class) {
            return value instanceof BigInteger ? toLong((BigInteger) value) : toLong(Js.unbox(value));
        }
        if (type == double.class || type == Double.class) {
            return Js.unbox(value);
        }
        if (type == float.class || type == Float.class) {
            return (float) Js.unbox(value);
        }
        if (type == short.class || type == Short.class) {
            return toShort(Js.unbox(value));
        }
        if (type == byte.class || type == Byte.class) {
            return toByte(Js.unbox(value));
        }
        if (type == char.class || type == Character.class) {
            return toChar((String) value);
        }
        if (type.isArray()) {
            return toArray(value, type);
        }
        return type.isInstance(value) && type != Object.class ? value : toJava(value);
    }

    private static JsRangeError doesNotFit(String value, String type) {
        return new JsRangeError(value + " does not fit a Java " + type);
    }
}
