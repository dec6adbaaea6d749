package com.comphenix.protocol.events;

import com.comphenix.protocol.PacketType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

public class ListeningWhitelist {
    private final ListenerPriority priority;
    private final Set<PacketType> types;

    ListeningWhitelist(ListenerPriority priority, PacketType[] types) {
        this.priority = priority;
        this.types = new HashSet<>(Arrays.asList(types));
    }

    public ListenerPriority getPriority() {
        return priority;
    }

    public Set<PacketType> getTypes() {
        return types;
    }
}
