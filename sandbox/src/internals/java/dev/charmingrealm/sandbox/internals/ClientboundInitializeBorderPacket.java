package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.boot.Session;

public class ClientboundInitializeBorderPacket implements Packet<Object> {
    private double x;
    private double z;
    private double from;
    private double to;
    private long millis;
    private int limit;
    private int warningBlocks;
    private int warningSeconds;

    /** First, as in the game, to catch code that takes any constructor of one parameter. */
    public ClientboundInitializeBorderPacket(PacketDataSerializer buffer) {
        throw new NotModelled("reading a packet from bytes");
    }

    public ClientboundInitializeBorderPacket(WorldBorder border) {
        BorderPacket values = border.describe();
        x = values.x();
        z = values.z();
        from = values.from();
        to = values.to();
        millis = values.millis();
        limit = values.limit();
        warningBlocks = values.warningBlocks();
        warningSeconds = values.warningSeconds();
    }

    @Override
    public void encode(Session session) {
        session.write(new BorderPacket(BorderPacket.Kind.INITIALIZE, x, z, from, to, millis, limit, warningBlocks,
            warningSeconds));
    }
}
