package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.act.Script;
import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import org.bukkit.Location;
import org.bukkit.entity.Entity;
import org.bukkit.event.player.PlayerTeleportEvent;

/** The part of Player for what carries them. */
public final class PlayerRiding {
    private static final double STEP_ASIDE = 1.5;

    private final Sandbox sandbox;
    private final SandboxPlayer player;
    /** Where the last PlayerMoveEvent ended, and the teleport that it followed. */
    Location lastMove;
    int lastTeleportId = -1;
    private Figure vehicle;

    PlayerRiding(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }

    public static PlayerRiding of(Entity rider) {
        if (Proxies.modelOf(rider) instanceof SandboxPlayer player) {
            return player.parts().stream().filter(PlayerRiding.class::isInstance).map(PlayerRiding.class::cast)
                .findFirst().orElseThrow();
        }
        throw new NotModelled("riders other than players");
    }

    public boolean board(Figure mount) {
        if (vehicle != null || !new Script(sandbox).board(player.api(), mount.api())) {
            return false;
        }
        vehicle = mount;
        mount.passengers.add(player.api());
        mount.body().addPassenger(player.avatar);
        return true;
    }

    public Entity getVehicle() {
        return vehicle == null ? null : vehicle.api();
    }

    public boolean isInsideVehicle() {
        return vehicle != null;
    }

    /** The game puts the rider beside the vehicle, as a teleport. Here that is always to the east. */
    public boolean leaveVehicle() {
        if (vehicle == null) {
            return false;
        }
        Location seat = player.getLocation();
        Location beside = vehicle.getLocation().add(STEP_ASIDE, 0, 0);
        stop();
        PlayerTeleportEvent step = sandbox.fire(
            new PlayerTeleportEvent(player.api(), seat, beside, PlayerTeleportEvent.TeleportCause.UNKNOWN));
        player.avatar.teleport(Travel.positionOf(step.isCancelled() ? step.getFrom() : step.getTo()));
        return true;
    }

    public boolean isValid() {
        return !player.isDead() && !player.isLeaving;
    }

    public boolean isOnGround() {
        return player.avatar.isOnGround();
    }

    /** Beds are not modelled. */
    public boolean isSleeping() {
        return false;
    }

    public boolean isFlying() {
        return player.avatar.isFlying();
    }

    /** Before a teleport or a quit. */
    void stop() {
        if (vehicle != null) {
            vehicle.passengers.remove(player.api());
            vehicle.body().removePassenger(player.avatar);
            vehicle = null;
        }
    }
}
