package dev.charmingrealm.sandbox.boot;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;

/** Does the work of a dynamic proxy for the objects that plugins cast to CraftBukkit's classes. */
public abstract class Forwarder {
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> methods = new HashMap<>();
            for (Class<?> declaring : new Class<?>[] {type.getInterfaces()[0], Object.class}) {
                for (Method method : declaring.getMethods()) {
                    MethodType shape = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
                    methods.put(method.getName() + shape.toMethodDescriptorString(), method);
                }
            }
            return methods;
        }
    };

    private final InvocationHandler handler;

    protected Forwarder(InvocationHandler handler) {
        this.handler = handler;
    }

    public static InvocationHandler handlerOf(Forwarder forwarder) {
        return forwarder.handler;
    }

    /** Takes the name and descriptor of a method of Object, or of the subclass's first interface. */
    protected final Object forward(String method, Object[] args) throws Throwable {
        return handler.invoke(this, METHODS.get(getClass()).get(method), args);
    }
}
