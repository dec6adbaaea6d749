package dev.charmingrealm.sandbox.world;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.bukkit.block.Biome;

/** Models BiomeGrid, which keeps one biome for each cube four blocks wide. */
final class SandboxBiomeGrid {
    private static final int CELLS_IN_SECTION = 64;
    /** By reflection, since Biome is an enum on some versions and an interface on others. */
    private static final List<Object> BIOMES = new ArrayList<>();
    private static final List<String> NAMES = new ArrayList<>();

    static {
        for (Field field : Biome.class.getFields()) {
            try {
                BIOMES.add(field.get(null));
                NAMES.add(field.getName().toLowerCase(Locale.ROOT));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Places in `BIOMES`. */
    private final int[] cells = new int[CELLS_IN_SECTION * SandboxChunkData.SECTIONS];

    SandboxBiomeGrid() {
        Arrays.fill(cells, NAMES.indexOf("plains"));
    }

    public Biome getBiome(int x, int y, int z) {
        return (Biome) BIOMES.get(cells[indexOf(x, y, z)]);
    }

    public void setBiome(int x, int y, int z, Biome biome) {
        cells[indexOf(x, y, z)] = numberOf(biome);
    }

    public void setBiome(int x, int z, Biome biome) {
        int number = numberOf(biome);
        for (int y = SandboxChunkData.MIN_Y; y < SandboxChunkData.MAX_Y; y += 4) {
            cells[indexOf(x, y, z)] = number;
        }
    }

    /** The `biomes` tag of each section, from the bottom up. */
    CompoundBinaryTag[] toTags() {
        CompoundBinaryTag[] tags = new CompoundBinaryTag[SandboxChunkData.SECTIONS];
        Arrays.setAll(tags, section -> Palettes.write(CELLS_IN_SECTION, 1,
            cell -> cells[section * CELLS_IN_SECTION + cell],
            number -> StringBinaryTag.of("minecraft:" + NAMES.get(number))));
        return tags;
    }

    private static int numberOf(Object biome) {
        int number = biome == null ? -1 : BIOMES.indexOf(biome);
        if (number < 0 || NAMES.get(number).equals("custom")) {
            throw new IllegalArgumentException("Cannot set the biome to " + biome);
        }
        return number;
    }

    private static int indexOf(int x, int y, int z) {
        int height = Math.max(SandboxChunkData.MIN_Y, Math.min(y, SandboxChunkData.MAX_Y - 1)) - SandboxChunkData.MIN_Y;
        return height >> 2 << 4 | (z >> 2 & 3) << 2 | x >> 2 & 3;
    }
}
