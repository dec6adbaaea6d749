package com.comphenix.protocol;

import com.comphenix.protocol.utility.Internals;

public class PacketType {
    private final String className;

    PacketType(String className) {
        this.className = className;
    }

    /** Null if the running server has no such packet. */
    public Class<?> getPacketClass() {
        return Internals.find("network.protocol.game", className);
    }

    public boolean isSupported() {
        return getPacketClass() != null;
    }

    @Override
    public String toString() {
        return className;
    }

    private static PacketType border(String change) {
        return new PacketType("Clientbound" + change + "Packet");
    }

    public static class Play {
        public static class Server {
            public static final PacketType OPEN_WINDOW = new PacketType("PacketPlayOutOpenWindow");
            public static final PacketType WORLD_BORDER = new PacketType("PacketPlayOutWorldBorder");
            // From 4.7.0:
            public static final PacketType INITIALIZE_BORDER = border("InitializeBorder");
            public static final PacketType SET_BORDER_CENTER = border("SetBorderCenter");
            public static final PacketType SET_BORDER_SIZE = border("SetBorderSize");
            public static final PacketType SET_BORDER_LERP_SIZE = border("SetBorderLerpSize");
            public static final PacketType SET_BORDER_WARNING_DELAY = border("SetBorderWarningDelay");
            public static final PacketType SET_BORDER_WARNING_DISTANCE = border("SetBorderWarningDistance");
            // End.
        }
    }
}
