package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Session;

/** PacketPlayOutOpenWindow as it is until 1.18.2, with the type's number in the registry. */
public class NumberedOpenWindow implements Packet<Object> {
    private int window;
    private int type;
    private IChatBaseComponent title;

    public NumberedOpenWindow(int window, Containers<?> type, IChatBaseComponent title) {
        this.window = window;
        this.type = type == null ? -1 : type.number;
        this.title = title;
    }

    @Override
    public void encode(Session session) {
        session.writeOpenWindow(window, type, title.toJson());
    }
}
