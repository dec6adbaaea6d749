package org.bukkit.event;

import dev.charmingrealm.sandbox.boot.NotModelled;

/** Called by the constructors and accessors of generated events. Not part of the real API. */
public final class EventProperties {
    private EventProperties() {
    }

    public static void define(Event event, String property, Object value) {
        event.properties.put(property, value);
    }

    public static Object get(Event event, String property, String member) {
        if (!event.properties.containsKey(property)) {
            throw new NotModelled(member);
        }
        return event.properties.get(property);
    }

    @SuppressWarnings("unchecked")
    public static <T> T getOr(Event event, String property, T otherwise) {
        return (T) event.properties.getOrDefault(property, otherwise);
    }

    public static void set(Event event, String property, String member, Object value) {
        get(event, property, member);
        define(event, property, value);
    }
}
