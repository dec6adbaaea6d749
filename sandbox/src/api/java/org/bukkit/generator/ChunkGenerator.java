package org.bukkit.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.World;

public abstract class ChunkGenerator {
    public ChunkGenerator() {
    }

    public void generateNoise(WorldInfo world, Random random, int x, int z, ChunkData data) {
    }

    public void generateSurface(WorldInfo world, Random random, int x, int z, ChunkData data) {
    }

    public void generateBedrock(WorldInfo world, Random random, int x, int z, ChunkData data) {
    }

    public void generateCaves(WorldInfo world, Random random, int x, int z, ChunkData data) {
    }

    public ChunkData generateChunkData(World world, Random random, int x, int z, BiomeGrid biomes) {
        throw new UnsupportedOperationException(getClass().getName() + " has no generateChunkData");
    }

    @SuppressWarnings("deprecation")
    protected final ChunkData createChunkData(World world) {
        return Bukkit.getServer().createChunkData(world);
    }

    public BiomeProvider getDefaultBiomeProvider(WorldInfo world) {
        return null;
    }

    public List<BlockPopulator> getDefaultPopulators(World world) {
        return new ArrayList<>();
    }

    public Location getFixedSpawnLocation(World world, Random random) {
        return null;
    }

    public boolean isParallelCapable() {
        return false;
    }

    public boolean shouldGenerateNoise() {
        return false;
    }

    public boolean shouldGenerateNoise(WorldInfo world, Random random, int x, int z) {
        return shouldGenerateNoise();
    }

    // Declared only because this source hides the stubs of its nested types. Their members come from the stubs.
    public interface ChunkData {
    }

    public interface BiomeGrid {
    }
}
