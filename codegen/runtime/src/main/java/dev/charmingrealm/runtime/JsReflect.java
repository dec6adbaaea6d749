package dev.charmingrealm.runtime;

/** The part of {@code Reflect} that needs no prototypes or descriptors. */
public final class JsReflect {

    private JsReflect() {}

    public static boolean has(Object target, Object key) {
        return Dynamic.has(target, key);
    }

    public static Object get(Object target, Object key) {
        return Dynamic.get(target, key);
    }

    public static boolean set(Object target, Object key, Object value) {
        boolean exists = Properties.hasOwn(target, Conversions.toKey(key));
        Integrity limit = exists ? Integrity.FROZEN : Integrity.NON_EXTENSIBLE;
        if (Properties.integrity(target).atLeast(limit)) {
            return false;
        }
        Dynamic.set(target, key, value);
        return true;
    }

    public static boolean deleteProperty(Object target, Object key) {
        return Properties.integrity(target).atLeast(Integrity.SEALED)
            ? !Properties.hasOwn(target, Conversions.toKey(key))
            : Dynamic.delete(target, key);
    }

    public static Object apply(JsFunction function, Object self, Object arguments) {
        return Functions.apply_(function, self, arguments);
    }

    public static JsArray<Object> ownKeys(Object target) {
        return JsArray.empty()
            .appendAll(ObjectStatics.getOwnPropertyNames(target))
            .appendAll(ObjectStatics.getOwnPropertySymbols(target));
    }
}
