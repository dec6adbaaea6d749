package dev.charmingrealm.sandbox.boot;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.bukkit.NamespacedKey;

/** The constants of the enums that became interfaces in 1.21, such as Biome. The generated API calls this. */
public final class FormerEnums {
    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return new LinkedHashMap<>();
        }
    };

    private FormerEnums() {
    }

    public static Object define(Class<?> type, String name) {
        Map<String, Object> constants = CONSTANTS.get(type);
        Constant calls = new Constant(type, name, constants.size());
        constants.put(name, Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
        return constants.get(name);
    }

    public static Object values(Class<?> type) {
        return CONSTANTS.get(type).values().toArray((Object[]) Array.newInstance(type, 0));
    }

    public static Object valueOf(Class<?> type, String name) {
        Object constant = CONSTANTS.get(type).get(name);
        if (constant == null) {
            throw new IllegalArgumentException("No " + type.getSimpleName() + " found with the name " + name);
        }
        return constant;
    }

    private record Constant(Class<?> type, String name, int ordinal) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] args) {
            // A sound's key does not follow from its name.
            if (method.getName().equals("getKey") && !type.getSimpleName().equals("Sound")) {
                return NamespacedKey.minecraft(name.toLowerCase(Locale.ROOT));
            }
            return switch (method.getName()) {
                case "name", "toString" -> name;
                case "ordinal", "hashCode" -> ordinal;
                case "equals" -> proxy == args[0];
                case "compareTo" -> ordinal - ((Constant) Proxy.getInvocationHandler(args[0])).ordinal;
                default -> throw new NotModelled(type.getName() + "." + method.getName());
            };
        }
    }
}
