package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameVersion;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Random;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.minestom.server.instance.Instance;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.generator.ChunkGenerator;

/** Makes new chunks: by a plugin's generator, or as a plain that stands in for the game's terrain. */
final class Terrain {
    private static final int NORMAL_SURFACE = 70;
    private static final int FLAT_SURFACE = GameVersion.RUNNING.minY() + 4;
    private static final int WIDTH = SandboxChunkData.WIDTH;
    /** As Arclight 1.16.5 did in February 2021. */
    private static final boolean IGNORES_GENERATORS = Boolean.getBoolean("sandbox.ignoresGenerators");

    private final World world;
    private final ChunkGenerator generator;
    private final LevelData level;
    private volatile boolean hasOldMethod = true;

    Terrain(World world, ChunkGenerator generator, LevelData level) {
        this.world = world;
        this.generator = IGNORES_GENERATORS ? null : generator;
        this.level = level;
    }

    StoredChunk generate(Instance instance, int x, int z) {
        SandboxChunkData blocks = new SandboxChunkData();
        SandboxBiomeGrid biomes = new SandboxBiomeGrid();
        if (generator == null || generator.shouldGenerateNoise(world, randomFor(x, z), x, z)) {
            fillPlain(blocks, level.isFlat() ? FLAT_SURFACE : NORMAL_SURFACE);
        }
        if (generator != null) {
            ChunkGenerator.ChunkData data = Proxies.of(ChunkGenerator.ChunkData.class, blocks);
            generator.generateNoise(world, randomFor(x, z), x, z, data);
            generator.generateSurface(world, randomFor(x, z), x, z, data);
            generator.generateBedrock(world, randomFor(x, z), x, z, data);
            callOldMethod(x, z, blocks, biomes);
            generator.generateCaves(world, randomFor(x, z), x, z, data);
        }
        StoredChunk chunk = new StoredChunk(instance, x, z, blocks, biomes.toTags(), CompoundBinaryTag.empty());
        chunk.isUnsaved = true;
        return chunk;
    }

    @SuppressWarnings("deprecation")
    private void callOldMethod(int x, int z, SandboxChunkData blocks, SandboxBiomeGrid biomes) {
        if (!hasOldMethod) {
            return;
        }
        ChunkGenerator.BiomeGrid grid = Proxies.of(ChunkGenerator.BiomeGrid.class, biomes);
        ChunkGenerator.ChunkData made;
        try {
            synchronized (generator.isParallelCapable() ? grid : this) {
                made = generator.generateChunkData(world, randomFor(x, z), x, z, grid);
            }
        } catch (UnsupportedOperationException e) {
            hasOldMethod = false;
            return;
        }
        if (!(Proxies.modelOf(made) instanceof SandboxChunkData data)) {
            throw new IllegalArgumentException("generateChunkData must return the result of createChunkData");
        }
        blocks.overlay(data);
    }

    /** Depends on the chunk alone and not on the world's seed, as on Spigot. */
    private static Random randomFor(int x, int z) {
        return new Random(x * 341873128712L + z * 132897987541L);
    }

    private static void fillPlain(SandboxChunkData blocks, int surface) {
        int bottom = GameVersion.RUNNING.minY();
        blocks.setRegion(0, bottom, 0, WIDTH, bottom + 1, WIDTH, Material.BEDROCK);
        blocks.setRegion(0, bottom + 1, 0, WIDTH, surface - 3, WIDTH, Material.STONE);
        blocks.setRegion(0, surface - 3, 0, WIDTH, surface - 1, WIDTH, Material.DIRT);
        blocks.setRegion(0, surface - 1, 0, WIDTH, surface, WIDTH, Material.GRASS_BLOCK);
    }
}
