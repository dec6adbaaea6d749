package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;
import dev.charmingrealm.sandbox.server.Log;
import java.util.logging.Level;
import net.kyori.adventure.text.serializer.gson.GsonComponentSerializer;
import net.minestom.server.network.packet.server.play.InitializeWorldBorderPacket;
import net.minestom.server.network.packet.server.play.OpenWindowPacket;
import net.minestom.server.network.packet.server.play.WorldBorderCenterPacket;
import net.minestom.server.network.packet.server.play.WorldBorderLerpSizePacket;
import net.minestom.server.network.packet.server.play.WorldBorderSizePacket;
import net.minestom.server.network.packet.server.play.WorldBorderWarningDelayPacket;
import net.minestom.server.network.packet.server.play.WorldBorderWarningReachPacket;

/** Turns the packets of any revision into those of the wire. */
record ClientSession(Avatar avatar) implements Session {
    @Override
    public void write(BorderPacket border) {
        avatar.sendAsItIs(switch (border.kind()) {
            // Minestom names the last two the other way round, but writes them in this order, which is the game's.
            case INITIALIZE -> new InitializeWorldBorderPacket(border.x(), border.z(), border.from(), border.to(),
                border.millis(), border.limit(), border.warningBlocks(), border.warningSeconds());
            case SET_CENTER -> new WorldBorderCenterPacket(border.x(), border.z());
            case SET_SIZE -> new WorldBorderSizePacket(border.to());
            case LERP_SIZE -> new WorldBorderLerpSizePacket(border.from(), border.to(), border.millis());
            case SET_WARNING_TIME -> new WorldBorderWarningDelayPacket(border.warningSeconds());
            case SET_WARNING_BLOCKS -> new WorldBorderWarningReachPacket(border.warningBlocks());
        });
    }

    @Override
    public void writeOpenWindow(int id, int type, String title) {
        avatar.sendAsItIs(new OpenWindowPacket(id, type, GsonComponentSerializer.gson().deserialize(title)));
    }

    @Override
    public void fail(RuntimeException cause) {
        Log.SERVER.log(Level.SEVERE, "A packet for " + avatar.getUsername() + " cannot be encoded", cause);
        avatar.kick("Internal Exception: io.netty.handler.codec.EncoderException: " + cause);
    }
}
