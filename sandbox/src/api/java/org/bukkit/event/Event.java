package org.bukkit.event;

import java.util.HashMap;
import java.util.Map;

public abstract class Event {
    final Map<String, Object> properties = new HashMap<>(Map.of("cancelled", false));
    private final boolean isAsynchronous;

    public Event() {
        this(false);
    }

    public Event(boolean isAsynchronous) {
        this.isAsynchronous = isAsynchronous;
    }

    public abstract HandlerList getHandlers();

    public String getEventName() {
        return getClass().getSimpleName();
    }

    public final boolean isAsynchronous() {
        return isAsynchronous;
    }

    /** Only so that javac finds it. Like every enum, it is generated. */
    public enum Result { DENY, DEFAULT, ALLOW }
}
