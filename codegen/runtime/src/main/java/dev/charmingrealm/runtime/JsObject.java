package dev.charmingrealm.runtime;

/** An object whose properties can be reached by name. The {@code $} keeps these apart from a program's own members. */
public interface JsObject {
    Object $get(String key);

    default Object $get(double key) {
        return $get(Js.toStr(key));
    }

    void $set(String key, Object value);

    default void $set(double key, Object value) {
        $set(Js.toStr(key), value);
    }

    /** The {@code in} operator: true for methods and accessors too. */
    boolean $has(String key);

    default boolean $has(double key) {
        return $has(Js.toStr(key));
    }

    boolean $delete(String key);

    default boolean $delete(double key) {
        return $delete(Js.toStr(key));
    }

    /** The object's own enumerable keys, in JavaScript's order. */
    String[] $keys();

    /** The name of the object's class, or {@code null} for a plain object. */
    default String $className() {
        return null;
    }
}
