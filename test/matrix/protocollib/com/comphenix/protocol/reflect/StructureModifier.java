package com.comphenix.protocol.reflect;

import com.comphenix.protocol.utility.Internals;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;

/** Numbers a packet's fields of one type, in the order of their declaration. */
public class StructureModifier<T> {
    private final Object target;
    private final Field[] fields;
    private final Function<Object, T> wrap;
    private final Function<T, Object> unwrap;

    public StructureModifier(Object target, Predicate<Class<?>> hasType, Function<Object, T> wrap,
            Function<T, Object> unwrap) {
        this.target = target;
        this.wrap = wrap;
        this.unwrap = unwrap;
        fields = Arrays.stream(target.getClass().getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()) && hasType.test(field.getType()))
            .toArray(Field[]::new);
        Field.setAccessible(fields, true);
    }

    public int size() {
        return fields.length;
    }

    public Field getField(int index) {
        if (index < 0 || index >= size()) {
            throw new FieldAccessException("Field index " + index + " is out of bounds for length " + size());
        }
        return fields[index];
    }

    public T read(int index) {
        Object value = Internals.call(() -> getField(index).get(target));
        return value == null ? null : wrap.apply(value);
    }

    public StructureModifier<T> write(int index, T value) {
        Internals.call(() -> {
            getField(index).set(target, value == null ? null : unwrap.apply(value));
            return null;
        });
        return this;
    }

    public StructureModifier<T> writeSafely(int index, T value) {
        return index >= 0 && index < size() ? write(index, value) : this;
    }
}
