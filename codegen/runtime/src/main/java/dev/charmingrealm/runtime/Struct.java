package dev.charmingrealm.runtime;

/** Makes a {@link JsObject} of a generated class, whose properties are Java fields. */
public interface Struct extends JsObject {
    /** What {@link #$read} gives for a name that the class does not have. */
    Object MISSING = new Marker("missing");

    /** The own keys that an instance starts with. */
    Keys $declared();
    /** A field, an accessor's value or a bound method, or {@link #MISSING}. */
    Object $read(String key);
    /** Stores a field or calls a setter, and says whether the class has one. */
    boolean $write(String key, Object value);
    Keys $layout();
    void $layout(Keys keys);

    static <T extends Struct> T withKeys(T struct, Keys keys) {
        struct.$layout(keys);
        return struct;
    }

    /** Called before a store to a field that may be absent or frozen: adds the key, or throws. */
    default void $define(String key) {
        Keys keys = Keys.current(this);
        boolean exists = keys.contains(key);
        keys.integrity().checkWrite(this, key, exists);
        if (!exists) {
            $layout(keys.withField(key));
        }
    }

    @Override
    default Object $get(String key) {
        Object value = $read(key);
        return value == MISSING ? Keys.current(this).added(key) : value;
    }

    @Override
    default void $set(String key, Object value) {
        Keys keys = Keys.current(this);
        boolean exists = keys.contains(key);
        if (exists) {
            keys.integrity().checkWrite(this, key, true);
        } else if ($read(key) == null) {
            // An absent optional field. Any other member with this name is an accessor, which is no own key.
            $define(key);
        }
        if (!$write(key, value)) {
            if ($read(key) != MISSING) {
                throw new JsTypeError(
                    "Cannot set property " + key + " of " + Conversions.describe(this) + " which has only a getter"
                );
            }
            keys.integrity().checkWrite(this, key, exists);
            Keys.own(this).table().$set(key, value);
        }
    }

    @Override
    default boolean $has(String key) {
        if (Keys.current(this).contains(key)) {
            return true;
        }
        Object inherited = $read(key);
        return inherited != MISSING && inherited != null;
    }

    @Override
    default boolean $delete(String key) {
        Keys keys = Keys.current(this);
        if (keys.contains(key)) {
            keys.integrity().checkDelete(this, key);
            $write(key, null);
            Keys.own(this).table().$delete(key);
        }
        return true;
    }

    @Override
    default String[] $keys() {
        return Keys.current(this).enumerable();
    }
}
