package dev.charmingrealm.runtime;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reaches by name the fields that bear their key's name and need no conversion, so that no class needs code for it. */
final class PlainFields {

    private static final ClassValue<Map<String, Field>> FOUND = new ClassValue<Map<String, Field>>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private PlainFields() {}

    static Object read(JsStruct owner, String key) {
        Field field = fieldOf(owner, key);
        try {
            if (field == null) {
                return Struct.MISSING;
            }
            return field.getType() == double.class ? Js.box(field.getDouble(owner)) : field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean write(JsStruct owner, String key, Object value) {
        Field field = fieldOf(owner, key);
        if (field == null) {
            return false;
        }
        try {
            if (field.getType() == double.class) {
                field.setDouble(owner, Js.unbox(value));
            } else if (field.getType() == boolean.class) {
                field.setBoolean(owner, Js.unboxBoolean(value));
            } else {
                field.set(owner, field.getType().cast(value));
            }
            return true;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Field fieldOf(JsStruct owner, String key) {
        Map<String, Field> found = FOUND.get(owner.getClass());
        Field field = found.get(key);
        if (field != null || !owner.$declared().contains(key)) {
            return field;
        }
        return found.computeIfAbsent(key, unused -> find(owner.getClass(), key));
    }

    /** From the base down, since asking a subclass would load the types of its fields, which a server may lack. */
    private static Field find(Class<?> type, String key) {
        if (type == JsStruct.class) {
            return null;
        }
        Field inherited = find(type.getSuperclass(), key);
        if (inherited != null) {
            return inherited;
        }
        try {
            Field field = type.getDeclaredField(key);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            return null;
        }
    }
}
