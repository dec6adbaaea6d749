package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.palette.Palette;

/** Reads the chunks of 1.16 and later, and writes those of the running version. */
final class ChunkFormat {
    private static final int FIRST_PADDED_VERSION = 2529;
    private static final int BLOCK_BITS = 4;
    private static final int OLD_SECTIONS = 16;
    private static final Set<String> BEFORE_TERRAIN = Set.of("empty", "structure_starts", "structure_references",
        "biomes");

    private ChunkFormat() {
    }

    /** Null for a chunk whose generation had not reached its terrain. */
    static StoredChunk read(Instance instance, int x, int z, CompoundBinaryTag root) throws IOException {
        int version = root.getInt("DataVersion");
        if (version < FIRST_PADDED_VERSION) {
            throw new IOException("its DataVersion " + version + " is older than 1.16");
        }
        boolean isOld = root.get("Level") != null;
        CompoundBinaryTag level = isOld ? root.getCompound("Level") : root;
        if (BEFORE_TERRAIN.contains(level.getString("Status").replace("minecraft:", ""))) {
            return null;
        }
        SandboxChunkData blocks = new SandboxChunkData();
        CompoundBinaryTag[] biomes = new SandboxBiomeGrid().toTags();
        for (BinaryTag tag : level.getList(isOld ? "Sections" : "sections")) {
            CompoundBinaryTag section = (CompoundBinaryTag) tag;
            int index = section.getByte("Y") - SandboxChunkData.MIN_SECTION;
            CompoundBinaryTag states = isOld ? section : section.getCompound("block_states");
            int[] palette = states.getList(isOld ? "Palette" : "palette").stream()
                .mapToInt(entry -> BlockStates.read((CompoundBinaryTag) entry))
                .toArray();
            if (palette.length > 0 && index >= 0 && index < SandboxChunkData.SECTIONS) {
                blocks.sections[index] = Palettes.read(palette, states.getLongArray(isOld ? "BlockStates" : "data"),
                    SandboxChunkData.SECTION_VOLUME, BLOCK_BITS);
                biomes[index] = section.getCompound("biomes", biomes[index]);
            }
        }
        // The height maps would be stale after a change. The game computes missing ones.
        CompoundBinaryTag rest = isOld ? CompoundBinaryTag.empty() : root.remove("sections").remove("Heightmaps");
        return new StoredChunk(instance, x, z, blocks, biomes, rest);
    }

    static CompoundBinaryTag write(StoredChunk chunk, int dataVersion) {
        return GameVersion.RUNNING.isAtLeast("1.18") ? writeTall(chunk, dataVersion) : writeOld(chunk, dataVersion);
    }

    /** Biomes are left out, which the game then takes from its generator. */
    private static CompoundBinaryTag writeOld(StoredChunk chunk, int dataVersion) {
        List<CompoundBinaryTag> sections = new ArrayList<>();
        synchronized (chunk) {
            for (int y = 0; y < OLD_SECTIONS; y++) {
                CompoundBinaryTag states = write(chunk.getSection(y).blockPalette());
                long[] allFirst = new long[SandboxChunkData.SECTION_VOLUME * BLOCK_BITS / Long.SIZE];
                sections.add(CompoundBinaryTag.builder()
                    .putByte("Y", (byte) y)
                    .put("Palette", states.getList("palette"))
                    .putLongArray("BlockStates", states.getLongArray("data", allFirst))
                    .build());
            }
        }
        CompoundBinaryTag level = CompoundBinaryTag.builder()
            .putInt("xPos", chunk.getChunkX())
            .putInt("zPos", chunk.getChunkZ())
            .putString("Status", "full")
            .put("Sections", ListBinaryTag.from(sections))
            .build();
        return CompoundBinaryTag.builder().putInt("DataVersion", dataVersion).put("Level", level).build();
    }

    private static CompoundBinaryTag writeTall(StoredChunk chunk, int dataVersion) {
        List<CompoundBinaryTag> sections = new ArrayList<>();
        synchronized (chunk) {
            for (int index = 0; index < SandboxChunkData.SECTIONS; index++) {
                sections.add(CompoundBinaryTag.builder()
                    .putByte("Y", (byte) (index + SandboxChunkData.MIN_SECTION))
                    .put("block_states", write(chunk.getSections().get(index).blockPalette()))
                    .put("biomes", chunk.biomes[index])
                    .build());
            }
        }
        return CompoundBinaryTag.builder()
            .put(chunk.rest)
            .putInt("DataVersion", dataVersion)
            .putInt("xPos", chunk.getChunkX())
            .putInt("yPos", SandboxChunkData.MIN_SECTION)
            .putInt("zPos", chunk.getChunkZ())
            .putString("Status", "minecraft:full")
            .putBoolean("isLightOn", false)
            .put("sections", ListBinaryTag.from(sections))
            .build();
    }

    private static CompoundBinaryTag write(Palette palette) {
        return Palettes.write(palette.count() == 0 ? 1 : SandboxChunkData.SECTION_VOLUME, BLOCK_BITS,
            at -> palette.get(at & 15, at >> 8, at >> 4 & 15), BlockStates::write);
    }
}
