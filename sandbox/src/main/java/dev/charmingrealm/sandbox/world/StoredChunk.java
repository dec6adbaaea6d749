package dev.charmingrealm.sandbox.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.minestom.server.instance.DynamicChunk;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.block.Block;
import net.minestom.server.instance.block.BlockHandler;
import net.minestom.server.instance.palette.Palette;
import net.minestom.server.network.packet.server.play.data.LightData;

/** A loaded chunk, with the parts of its file that the sandbox only hands on. */
final class StoredChunk extends DynamicChunk {
    private static final LightData DAYLIGHT = daylight();

    /** Block entities, structures and the like. */
    final CompoundBinaryTag rest;
    final CompoundBinaryTag[] biomes;
    volatile boolean isUnsaved;
    /** The file holds a chunk that could not be read, and must keep it. */
    boolean isPlaceholder;

    StoredChunk(Instance instance, int x, int z, SandboxChunkData blocks, CompoundBinaryTag[] biomes,
            CompoundBinaryTag rest) {
        super(instance, x, z);
        this.rest = rest;
        this.biomes = biomes;
        for (int index = 0; index < SandboxChunkData.SECTIONS; index++) {
            int[] states = blocks.sections[index];
            if (states == null) {
                continue;
            }
            Palette palette = sections.get(index).blockPalette();
            if (Arrays.equals(states, 1, states.length, states, 0, states.length - 1)) {
                palette.fill(states[0]);
            } else {
                palette.setAll((blockX, y, blockZ) -> states[SandboxChunkData.indexOf(blockX, y, blockZ)]);
            }
        }
    }

    synchronized int stateAt(int x, int y, int z) {
        return getSectionAt(y).blockPalette().get(x & 15, y & 15, z & 15);
    }

    @Override
    public void setBlock(int x, int y, int z, Block block, BlockHandler.Placement placement,
            BlockHandler.Destroy destroy) {
        isUnsaved = true;
        super.setBlock(x, y, z, block, placement, destroy);
    }

    /** Light is not computed. Without any, the game would draw the world black. */
    @Override
    protected LightData createLightData(boolean sendLater) {
        return DAYLIGHT;
    }

    private static LightData daylight() {
        byte[] brightest = new byte[SandboxChunkData.SECTION_VOLUME / 2];
        Arrays.fill(brightest, (byte) -1);
        BitSet all = new BitSet();
        all.set(1, SandboxChunkData.SECTIONS + 1);
        return new LightData(all, new BitSet(), new BitSet(), all,
            Collections.nCopies(SandboxChunkData.SECTIONS, brightest), List.of());
    }
}
