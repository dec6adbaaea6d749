package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** Only ProtocolLib makes one. */
public class ClientboundSetBorderWarningDelayPacket implements Packet<Object> {
    private int seconds;

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.SET_WARNING_TIME, 0, 0, 0, 0, 0, 0, 0, seconds));
    }
}
