package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** Only ProtocolLib makes one. */
public class ClientboundSetBorderLerpSizePacket implements Packet<Object> {
    private double from;
    private double to;
    private long millis;

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.LERP_SIZE, 0, 0, from, to, millis, 0, 0, 0));
    }
}
