package dev.charmingrealm.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks what the running server has. Classes are given by their internal names, and are not initialised. */
public final class Servers {

    private static final double ANY_COUNT = -1;
    /** Holds answers only for classes that were found, since another plugin's may be loaded later. */
    private static final Map<String, Boolean> MEMBERS = new ConcurrentHashMap<>();
    private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();
    private static final Map<String, Boolean> ABSENT_FROM_SERVER = new ConcurrentHashMap<>();

    private Servers() {}

    public static boolean hasClass(String className) {
        return find(className) != null;
    }

    public static boolean hasMember(String className, String name) {
        return hasMember(className, name, ANY_COUNT);
    }

    /** Whether the class has a public method or field of that name. */
    public static boolean hasMember(String className, String name, double parameterCount) {
        Class<?> type = find(className);
        String key = className + "." + name + "/" + (int) parameterCount;
        return type != null && MEMBERS.computeIfAbsent(key, unused -> declares(type, name, parameterCount));
    }

    private static Class<?> find(String className) {
        Class<?> type = CLASSES.get(className);
        if (type != null || ABSENT_FROM_SERVER.containsKey(className)) {
            return type;
        }
        try {
            type = Class.forName(className.replace('/', '.'), false, Servers.class.getClassLoader());
            CLASSES.put(className, type);
        } catch (ClassNotFoundException | LinkageError absent) {
            // A failed search goes through every plugin's jar, which is too slow to repeat for each event.
            if (className.matches("(org/bukkit|org/spigotmc|io/papermc|com/destroystokyo|net/md_5)/.*")) {
                ABSENT_FROM_SERVER.put(className, true);
            }
        }
        return type;
    }

    private static boolean declares(Class<?> type, String name, double parameterCount) {
        boolean isAnyCount = parameterCount == ANY_COUNT;
        try {
            for (Method method : type.getMethods()) {
                if (method.getName().equals(name) && (isAnyCount || method.getParameterCount() == parameterCount)) {
                    return true;
                }
            }
            for (Field field : type.getFields()) {
                if (isAnyCount && field.getName().equals(name)) {
                    return true;
                }
            }
            return false;
        } catch (LinkageError unusable) {
            return false;
        }
    }
}
