package dev.charmingrealm.sandbox.world;

import java.util.Arrays;
import java.util.Locale;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.bukkit.block.Biome;

/** Models BiomeGrid, which keeps one biome for each cube four blocks wide. */
final class SandboxBiomeGrid {
    private static final int CELLS_IN_SECTION = 64;

    private final Biome[] cells = new Biome[CELLS_IN_SECTION * SandboxChunkData.SECTIONS];

    SandboxBiomeGrid() {
        Arrays.fill(cells, Biome.PLAINS);
    }

    public Biome getBiome(int x, int y, int z) {
        return cells[indexOf(x, y, z)];
    }

    public void setBiome(int x, int y, int z, Biome biome) {
        if (biome == null || biome == Biome.CUSTOM) {
            throw new IllegalArgumentException("Cannot set the biome to " + biome);
        }
        cells[indexOf(x, y, z)] = biome;
    }

    public void setBiome(int x, int z, Biome biome) {
        for (int y = SandboxChunkData.MIN_Y; y < SandboxChunkData.MAX_Y; y += 4) {
            setBiome(x, y, z, biome);
        }
    }

    /** The `biomes` tag of each section, from the bottom up. */
    CompoundBinaryTag[] toTags() {
        CompoundBinaryTag[] tags = new CompoundBinaryTag[SandboxChunkData.SECTIONS];
        Biome[] all = Biome.values();
        Arrays.setAll(tags, section -> Palettes.write(CELLS_IN_SECTION, 1,
            cell -> cells[section * CELLS_IN_SECTION + cell].ordinal(),
            ordinal -> StringBinaryTag.of("minecraft:" + all[ordinal].name().toLowerCase(Locale.ROOT))));
        return tags;
    }

    private static int indexOf(int x, int y, int z) {
        int height = Math.max(SandboxChunkData.MIN_Y, Math.min(y, SandboxChunkData.MAX_Y - 1)) - SandboxChunkData.MIN_Y;
        return height >> 2 << 4 | (z >> 2 & 3) << 2 | x >> 2 & 3;
    }
}
