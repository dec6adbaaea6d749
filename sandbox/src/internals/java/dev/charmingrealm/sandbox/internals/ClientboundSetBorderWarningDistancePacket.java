package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** Only ProtocolLib makes one. */
public class ClientboundSetBorderWarningDistancePacket implements Packet<Object> {
    private int blocks;

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.SET_WARNING_BLOCKS, 0, 0, 0, 0, 0, 0, blocks, 0));
    }
}
