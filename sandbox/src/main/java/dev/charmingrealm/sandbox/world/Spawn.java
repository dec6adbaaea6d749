package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameVersion;
import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Timings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.bukkit.Location;
import org.bukkit.generator.ChunkGenerator;

/** The two slow steps of creating a world, at their real sizes. */
final class Spawn {
    static final int PREPARED_RADIUS = 10;
    private static final int SEARCH_RADIUS = 5;
    private static final int WIDTH = SandboxChunkData.WIDTH;
    private static final int SEA_LEVEL = 64;

    private Spawn() {
    }

    static void choose(SandboxWorld world, LevelData level) {
        ChunkGenerator generator = world.getGenerator();
        Location spawn = generator == null || GameVersion.RUNNING.isArclight() ? null
            : generator.getFixedSpawnLocation(world.api(), new Random(level.seed()));
        if (spawn == null) {
            spawn = search(world);
        } else if (spawn.getWorld() != world.api()) {
            throw new IllegalStateException("Cannot set the spawn of " + world.getName() + " in another world");
        }
        level.setSpawn(spawn.getBlockX(), spawn.getBlockY(), spawn.getBlockZ(), spawn.getYaw());
        level.markInitialised();
    }

    static void prepare(SandboxWorld world) {
        Timings.count(Timings.Count.SPAWN_PREPARATIONS);
        Log.SERVER.info("Preparing start region for dimension " + world.instance().getDimensionName());
        world.loadAround(world.getSpawnLocation(), PREPARED_RADIUS);
    }

    /** Generates up to 121 chunks, one at a time and from the middle outwards, until one has ground. */
    private static Location search(SandboxWorld world) {
        Timings.count(Timings.Count.SPAWN_SEARCHES);
        List<int[]> chunks = new ArrayList<>();
        for (int x = -SEARCH_RADIUS; x <= SEARCH_RADIUS; x++) {
            for (int z = -SEARCH_RADIUS; z <= SEARCH_RADIUS; z++) {
                chunks.add(new int[] {x, z});
            }
        }
        chunks.sort(Comparator.comparingInt(chunk -> Math.max(Math.abs(chunk[0]), Math.abs(chunk[1]))));
        for (int[] chunk : chunks) {
            for (int column = 0; column < WIDTH * WIDTH; column++) {
                int x = chunk[0] * WIDTH + column / WIDTH;
                int z = chunk[1] * WIDTH + column % WIDTH;
                int y = world.getHighestBlockYAt(x, z);
                if (y >= world.getMinHeight() && !world.getBlockAt(x, y, z).isLiquid()) {
                    return new Location(world.api(), x, y + 1, z);
                }
            }
        }
        return new Location(world.api(), WIDTH / 2, SEA_LEVEL, WIDTH / 2);
    }
}
