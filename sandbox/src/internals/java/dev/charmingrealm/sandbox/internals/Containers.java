package dev.charmingrealm.sandbox.internals;

import java.util.List;
import java.util.stream.IntStream;

/** A menu type. Only the chests have constants. */
public class Containers<T> {
    public static final int CHESTS = 6;
    private static final List<Containers<?>> REGISTRY = IntStream.range(0, 24)
        .<Containers<?>>mapToObj(Containers::new).toList();

    public static final Containers<?> CHEST_1 = numbered(0);
    public static final Containers<?> CHEST_2 = numbered(1);
    public static final Containers<?> CHEST_3 = numbered(2);
    public static final Containers<?> CHEST_4 = numbered(3);
    public static final Containers<?> CHEST_5 = numbered(4);
    public static final Containers<?> CHEST_6 = numbered(5);

    public final int number;

    private Containers(int number) {
        this.number = number;
    }

    public static Containers<?> numbered(int number) {
        return REGISTRY.get(number);
    }
}
