package dev.charmingrealm.runtime;

/** Stands for the prototype of a class, so that programs can compare it. It has no members. */
public final class Prototype implements JsObject {

    private final JsClass owner;

    Prototype(JsClass owner) {
        this.owner = owner;
    }

    /** {@code owner.prototype}. */
    public static Object ofClass(Object owner) {
        return ((JsClass) owner).prototype;
    }

    static Object of(Object value) {
        if (value instanceof Prototype) {
            JsClass base = ((Prototype) value).owner.base();
            return base == null ? Js.NULL : base.prototype;
        }
        return JsRecord.isBare(value) ? Js.NULL : ofClass(Constructors.classOf(value));
    }

    @Override
    public Object $get(String key) {
        if ("constructor".equals(key)) {
            return owner;
        }
        throw refusal();
    }

    @Override
    public void $set(String key, Object value) {
        throw refusal();
    }

    @Override
    public boolean $has(String key) {
        throw refusal();
    }

    @Override
    public boolean $delete(String key) {
        throw refusal();
    }

    @Override
    public String[] $keys() {
        return new String[0];
    }

    private static JsError refusal() {
        return Errors.unsupported("Using a prototype other than to compare it");
    }
}
