package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;

/** The one border packet of 1.16. */
public class PacketPlayOutWorldBorder implements Packet<Object> {
    private EnumWorldBorderAction action;
    private int limit;
    private double x;
    private double z;
    private double to;
    private double from;
    private long millis;
    private int warningSeconds;
    private int warningBlocks;

    public PacketPlayOutWorldBorder(WorldBorder border, EnumWorldBorderAction action) {
        BorderPacket values = border.describe();
        this.action = action;
        limit = values.limit();
        x = values.x();
        z = values.z();
        to = values.to();
        from = values.from();
        millis = values.millis();
        warningSeconds = values.warningSeconds();
        warningBlocks = values.warningBlocks();
    }

    @Override
    public void encode(Session session) {
        BorderPacket.Kind kind = BorderPacket.Kind.valueOf(action.name());
        session.write(new BorderPacket(kind, x, z, from, to, millis, limit, warningBlocks, warningSeconds));
    }

    public enum EnumWorldBorderAction {
        SET_SIZE, LERP_SIZE, SET_CENTER, INITIALIZE, SET_WARNING_TIME, SET_WARNING_BLOCKS
    }
}
