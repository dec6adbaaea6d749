package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.Timings;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.instance.Instance;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.event.player.PlayerChangedWorldEvent;
import org.bukkit.event.player.PlayerRespawnEvent;
import org.bukkit.event.player.PlayerTeleportEvent;

/** Teleports and respawns. Chunks are loaded first, so Minestom finishes each move before the call returns. */
final class Travel {
    private Travel() {
    }

    static boolean teleport(Sandbox sandbox, SandboxPlayer player, Location target,
            PlayerTeleportEvent.TeleportCause cause) {
        if (target == null || target.getWorld() == null) {
            throw new IllegalArgumentException("location and its world cannot be null");
        }
        target.checkFinite();
        if (player.isDead() || !player.avatar.isActive()) {
            return false;
        }
        PlayerTeleportEvent event = sandbox.fire(
            new PlayerTeleportEvent(player.api(), player.getLocation(), target, cause));
        if (event.isCancelled()) {
            return false;
        }
        sandbox.mainThread.require("teleport");
        player.windows.closeContainer();
        PlayerRiding.of(player.api()).stop();
        move(sandbox, player, event.getTo());
        return true;
    }

    /** At the player's own spawn point if its world is loaded, or else at the main world's, wherever they died. */
    static void respawn(Sandbox sandbox, SandboxPlayer player) {
        boolean hasOwn = player.spawnPoint != null && player.spawnPoint.isWorldLoaded();
        Location offered = hasOwn ? player.spawnPoint.clone() : mainSpawn(sandbox);
        Location place = sandbox.fire(new PlayerRespawnEvent(player.api(), offered, hasOwn, false,
            PlayerRespawnEvent.RespawnReason.DEATH)).getRespawnLocation();
        player.avatar.setRespawnPoint(positionOf(place));
        if (place.getWorld() == player.getWorld()) {
            prepare(place);
            player.avatar.respawnInSameWorld();
        } else {
            player.avatar.revive();
            move(sandbox, player, place);
        }
    }

    static Location mainSpawn(Sandbox sandbox) {
        SandboxWorld main = sandbox.worlds.main();
        Location spawn = main.getSpawnLocation();
        int ground = main.getHighestBlockYAt(spawn);
        if (ground >= main.getMinHeight()) {
            spawn.setY(ground + 1);
        }
        return spawn.add(0.5, 0, 0.5);
    }

    static Instance prepare(Location place) {
        SandboxWorld world = SandboxWorld.of(place.getWorld());
        world.loadAround(place, MinecraftServer.getChunkViewDistance());
        return world.instance();
    }

    static Pos positionOf(Location place) {
        return new Pos(place.getX(), place.getY(), place.getZ(), place.getYaw(), place.getPitch());
    }

    static void move(Sandbox sandbox, SandboxPlayer player, Location place) {
        Instance instance = prepare(place);
        World from = player.getWorld();
        if (place.getWorld() == from) {
            player.avatar.teleport(positionOf(place));
            return;
        }
        // Sends the respawn packet, the new world's border and its chunks.
        Timings.run(Timings.Part.CHUNK_SENDING, () -> player.avatar.setInstance(instance, positionOf(place)));
        player.avatar.resendHealth();
        player.world = SandboxWorld.of(place.getWorld());
        sandbox.fire(new PlayerChangedWorldEvent(player.api(), from));
    }
}
