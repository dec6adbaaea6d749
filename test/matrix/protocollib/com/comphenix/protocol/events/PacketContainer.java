package com.comphenix.protocol.events;

import com.comphenix.protocol.PacketType;
import com.comphenix.protocol.reflect.StructureModifier;
import com.comphenix.protocol.utility.Internals;
import com.comphenix.protocol.wrappers.EnumWrappers.WorldBorderAction;
import com.comphenix.protocol.wrappers.WrappedChatComponent;
import java.util.function.Function;

/** The accessors stand here, as in 4.6.0, so code that names their later superclass does not link. */
public class PacketContainer {
    private final PacketType type;
    private final Object handle;

    public PacketContainer(PacketType type) {
        this(type, Internals.allocate(classOf(type)));
    }

    public PacketContainer(PacketType type, Object handle) {
        this.type = type;
        this.handle = handle;
    }

    public PacketType getType() {
        return type;
    }

    public Object getHandle() {
        return handle;
    }

    public StructureModifier<Object> getModifier() {
        return new StructureModifier<>(handle, field -> true, Function.identity(), Function.identity());
    }

    public StructureModifier<Integer> getIntegers() {
        return numbers(int.class, Integer.class);
    }

    public StructureModifier<Long> getLongs() {
        return numbers(long.class, Long.class);
    }

    public StructureModifier<Double> getDoubles() {
        return numbers(double.class, Double.class);
    }

    public StructureModifier<WrappedChatComponent> getChatComponents() {
        return new StructureModifier<>(handle, Internals.textClass()::equals, WrappedChatComponent::fromHandle,
            WrappedChatComponent::getHandle);
    }

    public StructureModifier<WorldBorderAction> getWorldBorderActions() {
        Class<?> actions = Internals.find("network.protocol.game", "PacketPlayOutWorldBorder$EnumWorldBorderAction");
        return new StructureModifier<>(handle, field -> field == actions,
            action -> WorldBorderAction.valueOf(action.toString()),
            action -> Internals.call(() -> actions.getField(action.name()).get(null)));
    }

    private <T> StructureModifier<T> numbers(Class<?> primitive, Class<T> boxed) {
        return new StructureModifier<>(handle, primitive::equals, boxed::cast, boxed::cast);
    }

    private static Class<?> classOf(PacketType type) {
        if (!type.isSupported()) {
            throw new IllegalArgumentException("Could not find packet for type " + type);
        }
        return type.getPacketClass();
    }
}
