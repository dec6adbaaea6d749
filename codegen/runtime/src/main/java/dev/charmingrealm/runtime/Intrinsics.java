package dev.charmingrealm.runtime;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What generated code needs for a few idioms that have no counterpart in the standard library. */
public final class Intrinsics {


    private Intrinsics() {}

    /** Gives a blank instance the properties of a record, in the record's order. */
    public static <T extends Struct> T fill(T blank, JsRecord source) {
        blank.$layout(Keys.NONE);
        for (String key : source.$keys()) {
            Object value = source.$get(key);
            if (blank.$write(key, value)) {
                blank.$layout(blank.$layout().withField(key));
            } else {
                blank.$set(key, value);
            }
        }
        for (String key : source.symbolKeys()) {
            blank.$write(key, source.$get(key));
        }
        return blank;
    }

    /** Appends a program's command line to {@code process.argv}. */
    public static void receiveArguments(String[] arguments) {
        for (String argument : arguments) {
            JsProcess.argv.append(argument);
        }
    }

    /** What {@code super(…)} does in a subclass of a map, set or array, whose overrides it calls. */
    public static void initializeCollection(Object collection, JsArray<?> arguments) {
        Object first = arguments.get(0);
        if (collection instanceof JsArray) {
            JsArray<Object> array = Js.cast(collection);
            if (arguments.length() == 1 && first instanceof Double) {
                array.setLength((Double) first);
            } else {
                array.appendAll(arguments);
            }
        } else if (collection instanceof JsSet && !Js.isNullish(first)) {
            JsIterator.each(first, value -> Js.<JsSet<Object>>cast(collection).add(value));
        } else if (!Js.isNullish(first)) {
            JsMap<Object, Object> map = Js.cast(collection);
            JsIterator.each(first, entry -> map.set(JsMap.entryPart(entry, 0), JsMap.entryPart(entry, 1)));
        }
    }

    /** Stores a method that the program may replace. Until then it is no own key. */
    public static void initializeMethod(Object owner, String key, JsFunction method) {
        ((Struct) owner).$write(key, method);
    }

    /** Two strings that may both be missing, and then add up to NaN. */
    public static String plus(String left, String right) {
        return left == null && right == null ? "NaN" : Js.toStr(left).concat(Js.toStr(right));
    }

    /** A value as a property key. */
    public static String key(Object value) {
        return Conversions.toKey(value);
    }

    /** {@code value instanceof Object}. */
    public static boolean isObject(Object value) {
        boolean isPrimitive =
            value instanceof Double ||
            value instanceof String ||
            value instanceof Boolean ||
            value instanceof BigInteger ||
            value instanceof JsSymbol;
        return !isPrimitive && !Js.isNullish(value);
    }

    /** The number itself, or an ordinary NaN for {@code undefined}. */
    public static double defined(double value) {
        return value == value ? value : Double.NaN;
    }

    /** A library function's numeric argument: converted as JavaScript does, but {@code undefined} stays itself. */
    public static double argument(Object value) {
        return value == null ? Js.UNDEFINED : Js.toNumber(value);
    }

    /** The arguments that an array is spread into. */
    public static double[] numbers(JsArray<?> values) {
        double[] numbers = new double[values.length()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = argument(values.get(i));
        }
        return numbers;
    }

    /** A value for a Java container. Arrays and records go in as they are, so that they come back the same. */
    public static Object toElement(Object value) {
        return value instanceof Double || value == Js.NULL ? Interop.toJava(value) : value;
    }

    /** A value for a parameter that is a {@code List}, {@code Set}, {@code Collection} or {@code Iterable}. */
    public static Object toCollection(Object value, Class<?> type, Class<?> element) {
        if (type.isInstance(value)) {
            return value;
        }
        List<Object> list = Interop.toList(value, element);
        return type == Set.class && list != null ? new LinkedHashSet<>(list) : list;
    }

    /** The value of a {@code switch} over whole numbers, or one that no case has. */
    public static int caseOf(double value) {
        return (int) value == value ? (int) value : Integer.MIN_VALUE;
    }
}
