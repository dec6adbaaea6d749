package dev.charmingrealm.runtime;

/** The global {@code Object}. */
public final class ObjectStatics {

    private ObjectStatics() {}

    public static JsArray<String> keys(Object value) {
        return JsArray.of((Object[]) Properties.keys(value));
    }

    public static <T> JsArray<T> values(Object value) {
        JsArray<T> values = JsArray.empty();
        for (String key : Properties.keys(value)) {
            values.addSlot(Dynamic.get(value, key));
        }
        return values;
    }

    public static JsArray<JsArray<Object>> entries(Object value) {
        JsArray<JsArray<Object>> entries = JsArray.empty();
        for (String key : Properties.keys(value)) {
            entries.push(JsArray.<Object>of(key, Dynamic.get(value, key)));
        }
        return entries;
    }

    public static JsArray<String> getOwnPropertyNames(Object value) {
        JsArray<String> names = keys(value);
        if (value instanceof JsArray || value instanceof String) {
            names.splice(names.length() - Properties.namedKeys(value).size(), 0, "length");
        } else if (value instanceof JsError) {
            names.unshift(JsArray.of("stack", "message", "cause").filter(key -> hasOwn(value, key[0])).toArray());
        }
        return names;
    }

    public static JsArray<JsSymbol> getOwnPropertySymbols(Object value) {
        return JsArray.of(Properties.symbolKeys(value).stream().map(JsSymbol::ofKey).toArray());
    }

    /** A prototype can only be compared with another. */
    public static Object getPrototypeOf(Object value) {
        return Prototype.of(value);
    }

    public static JsRecord fromEntries(Object entries) {
        JsRecord record = new JsRecord();
        JsIterator.each(entries, entry -> record.with(JsMap.entryPart(entry, 0), JsMap.entryPart(entry, 1)));
        return record;
    }

    public static <T> T assign(Object target, Object... sources) {
        for (Object source : sources) {
            if (!Js.isNullish(source)) {
                for (String key : Properties.allKeys(source)) {
                    Dynamic.set(target, key, Dynamic.get(source, key));
                }
            }
        }
        return Js.cast(target);
    }

    /** {@code Object(value)}. There are no wrapper objects, so a primitive stands for its own. */
    public static Object call(Object value) {
        return Js.isNullish(value) ? new JsRecord() : value;
    }

    public static JsRecord create(Object prototype) {
        if (prototype != Js.NULL) {
            throw Errors.unsupported("Object.create with a prototype other than null");
        }
        return JsRecord.bare();
    }

    public static boolean hasOwn(Object value, Object key) {
        return Properties.hasOwn(value, Conversions.toKey(key));
    }

    /** {@code value.propertyIsEnumerable(key)}. */
    public static boolean isEnumerable(Object value, Object key) {
        return Properties.allKeys(value).contains(Conversions.toKey(key));
    }

    public static boolean is(Object left, Object right) {
        return left instanceof Double ? left.equals(right) : Operators.strictEquals(left, right);
    }

    public static <T> T freeze(Object value) {
        Properties.lock(value, Integrity.FROZEN);
        return Js.cast(value);
    }

    public static <T> T seal(Object value) {
        Properties.lock(value, Integrity.SEALED);
        return Js.cast(value);
    }

    public static <T> T preventExtensions(Object value) {
        Properties.lock(value, Integrity.NON_EXTENSIBLE);
        return Js.cast(value);
    }

    public static boolean isFrozen(Object value) {
        return isLocked(value, Integrity.FROZEN);
    }

    public static boolean isSealed(Object value) {
        return isLocked(value, Integrity.SEALED);
    }

    public static boolean isExtensible(Object value) {
        return Properties.integrity(value) == Integrity.OPEN;
    }

    private static boolean isLocked(Object value, Integrity level) {
        return (
            Properties.integrity(value).atLeast(level) || (!isExtensible(value) && Properties.allKeys(value).isEmpty())
        );
    }
}
