package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Session;

/** As it is from 1.19. */
public class PacketPlayOutOpenWindow implements Packet<Object> {
    private int window;
    private Containers<?> type;
    private IChatBaseComponent title;

    public PacketPlayOutOpenWindow(int window, Containers<?> type, IChatBaseComponent title) {
        this.window = window;
        this.type = type;
        this.title = title;
    }

    @Override
    public void encode(Session session) {
        session.writeOpenWindow(window, type.number, title.toJson());
    }
}
