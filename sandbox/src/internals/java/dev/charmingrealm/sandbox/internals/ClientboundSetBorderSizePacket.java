package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** Only ProtocolLib makes one. */
public class ClientboundSetBorderSizePacket implements Packet<Object> {
    private double size;

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.SET_SIZE, 0, 0, 0, size, 0, 0, 0, 0));
    }
}
