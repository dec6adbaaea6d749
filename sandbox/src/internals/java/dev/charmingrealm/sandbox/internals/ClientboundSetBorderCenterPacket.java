package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** Only ProtocolLib makes one. */
public class ClientboundSetBorderCenterPacket implements Packet<Object> {
    private double x;
    private double z;

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.SET_CENTER, x, z, 0, 0, 0, 0, 0, 0));
    }
}
