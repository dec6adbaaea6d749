package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.Forwarder;
import dev.charmingrealm.sandbox.boot.NotModelled;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.entity.Player;

/**
 * Presents a plain object as one of the API's interfaces. A call goes to the object's public method of the same name
 * and parameters, or else to that of one of its parts. Where there is none, the call throws and names the member.
 */
public final class Proxies {
    private static final Map<Class<?>, Map<Method, Target>> MODELLED = new ConcurrentHashMap<>();
    /** Plugins cast these to CraftBukkit's classes, which a dynamic proxy cannot extend. */
    private static final Map<Class<?>, String> CRAFT_CLASSES = Map.of(Server.class, "CraftServer",
        World.class, "CraftWorld", Player.class, "entity.CraftPlayer");

    private Proxies() {
    }

    public static <T> T of(Class<T> api, Object model) {
        Calls calls = new Calls(api, model);
        return api.cast(CRAFT_CLASSES.containsKey(api) ? craft(CRAFT_CLASSES.get(api), calls)
            : Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, calls));
    }

    /** The object behind a proxy; anything else is returned as it is. */
    public static Object modelOf(Object proxy) {
        boolean isProxy = proxy != null && Proxy.isProxyClass(proxy.getClass());
        InvocationHandler handler = proxy instanceof Forwarder forwarder ? Forwarder.handlerOf(forwarder)
            : isProxy ? Proxy.getInvocationHandler(proxy) : null;
        return handler instanceof Calls calls ? calls.model() : proxy;
    }

    private static Object craft(String name, Calls calls) {
        try {
            return Class.forName("org.bukkit.craftbukkit." + GameVersion.RUNNING.revision() + "." + name)
                .getConstructor(InvocationHandler.class)
                .newInstance(calls);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The sandbox was built without " + name, e);
        }
    }

    private record Calls(Class<?> api, Object model) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
            if (method.getName().equals("equals") && method.getDeclaringClass() == Object.class) {
                return model.equals(modelOf(args[0]));
            }
            try {
                Target target = MODELLED.computeIfAbsent(model.getClass(), type -> new ConcurrentHashMap<>())
                    .computeIfAbsent(method, this::find);
                return target.method().invoke(receiver(target.part()), args);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }

        private Object receiver(int part) {
            return part < 0 ? model : ((Composite) model).parts().get(part);
        }

        private Target find(Method method) {
            Optional<Target> target = findIn(-1, method);
            int parts = target.isEmpty() && model instanceof Composite composite ? composite.parts().size() : 0;
            for (int part = 0; part < parts && target.isEmpty(); part++) {
                target = findIn(part, method);
            }
            return target.orElseThrow(() -> new NotModelled(Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", api.getName() + "." + method.getName() + "(", ")"))));
        }

        private Optional<Target> findIn(int part, Method method) {
            try {
                Method found = receiver(part).getClass().getMethod(method.getName(), method.getParameterTypes());
                found.setAccessible(true);
                return Optional.of(new Target(part, found));
            } catch (NoSuchMethodException e) {
                return Optional.empty();
            }
        }
    }

    /** A part of -1 is the model itself. */
    private record Target(int part, Method method) {
    }
}
