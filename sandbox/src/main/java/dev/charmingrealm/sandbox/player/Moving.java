package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.listener.PlayerPositionListener;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientPlayerPositionAndRotationPacket;
import net.minestom.server.network.packet.client.play.ClientPlayerPositionPacket;
import net.minestom.server.network.packet.client.play.ClientSteerVehiclePacket;
import net.minestom.server.network.packet.client.play.ClientVehicleMovePacket;
import org.bukkit.Location;
import org.bukkit.event.player.PlayerMoveEvent;

/** Turns a client's moves, on foot or in a vehicle, into PlayerMoveEvent. A turn of the head alone raises none. */
final class Moving {
    private static final double LEAST_MOVE_SQUARED = 1.0 / 256;
    private static final int SNEAK = 2;

    private final Sandbox sandbox;

    Moving(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    void install() {
        PacketListenerManager packets = MinecraftServer.getPacketListenerManager();
        packets.setListener(ClientPlayerPositionPacket.class, (packet, body) -> {
            if (mayWalk(((Avatar) body).player, body.getPosition().withCoord(packet.position()))) {
                PlayerPositionListener.playerPositionListener(packet, body);
            }
        });
        packets.setListener(ClientPlayerPositionAndRotationPacket.class, (packet, body) -> {
            if (mayWalk(((Avatar) body).player, packet.position())) {
                PlayerPositionListener.playerPositionAndLookListener(packet, body);
            }
        });
        packets.setListener(ClientVehicleMovePacket.class, (packet, body) -> {
            if (body.getVehicle() != null) {
                Location from = lastMove(((Avatar) body).player);
                // The vehicle has moved before the event, and a cancel does not take it back.
                body.getVehicle().refreshPosition(packet.position());
                announce(((Avatar) body).player, from, packet.position());
            }
        });
        packets.setListener(ClientSteerVehiclePacket.class, (packet, body) -> {
            if ((packet.flags() & SNEAK) != 0) {
                ((Avatar) body).player.api().leaveVehicle();
            }
        });
    }

    private boolean mayWalk(SandboxPlayer player, Pos to) {
        return player.avatar.getVehicle() == null && !awaitsTeleport(player) && announce(player, lastMove(player), to);
    }

    private boolean announce(SandboxPlayer player, Location from, Pos at) {
        Location to = new Location(player.getWorld(), at.x(), at.y(), at.z(), at.yaw(), at.pitch());
        if (player.isDead() || from.distanceSquared(to) <= LEAST_MOVE_SQUARED) {
            return true;
        }
        PlayerRiding.of(player.api()).lastMove = to.clone();
        PlayerMoveEvent move = sandbox.fire(new PlayerMoveEvent(player.api(), from, to.clone()));
        if (move.isCancelled()) {
            player.avatar.teleport(Travel.positionOf(from));
        } else if (!to.equals(move.getTo())) {
            player.teleport(move.getTo());
        }
        return !awaitsTeleport(player);
    }

    private static Location lastMove(SandboxPlayer player) {
        PlayerRiding riding = PlayerRiding.of(player.api());
        if (riding.lastTeleportId != player.avatar.getLastSentTeleportId()) {
            riding.lastTeleportId = player.avatar.getLastSentTeleportId();
            riding.lastMove = player.getLocation();
        }
        return riding.lastMove;
    }

    private static boolean awaitsTeleport(SandboxPlayer player) {
        return player.avatar.getLastSentTeleportId() != player.avatar.getLastReceivedTeleportId();
    }
}
