package com.comphenix.protocol.utility;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.bukkit.Bukkit;
import org.bukkit.entity.Player;

/** Finds the server's classes by name and their members by type. Not part of ProtocolLib's API. */
public final class Internals {
    private static final String CRAFT = Bukkit.getServer().getClass().getPackage().getName();
    private static final String REVISION = CRAFT.substring(CRAFT.lastIndexOf('.') + 1);

    private Internals() {
    }

    public static Class<?> find(String area, String name) {
        try {
            String location = REVISION.startsWith("v1_16") ? "server." + REVISION : area;
            return Class.forName("net.minecraft." + location + "." + name);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    public static Class<?> textClass() {
        return find("network.chat", "IChatBaseComponent");
    }

    public static Object[] parseText(String text) {
        return (Object[]) call(() -> Class.forName(CRAFT + ".util.CraftChatMessage")
            .getMethod("fromString", String.class).invoke(null, text));
    }

    /** Runs no constructor, so every field starts as zero or null. */
    public static Object allocate(Class<?> type) {
        return call(() -> {
            Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
            unsafe.setAccessible(true);
            return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
        });
    }

    public static void send(Player player, Object packet) {
        Class<?> connection = find("server.network", "PlayerConnection");
        Class<?>[] parameters = {find("network.protocol", "Packet")};
        Method send = Arrays.stream(connection.getMethods())
            .filter(method -> Arrays.equals(method.getParameterTypes(), parameters)).findFirst().get();
        Field field = Arrays.stream(find("server.level", "EntityPlayer").getFields())
            .filter(candidate -> candidate.getType() == connection).findFirst().get();
        call(() -> send.invoke(field.get(player.getClass().getMethod("getHandle").invoke(player)), packet));
    }

    public static Object call(Reflective step) {
        try {
            return step.run();
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public interface Reflective {
        Object run() throws ReflectiveOperationException;
    }
}
