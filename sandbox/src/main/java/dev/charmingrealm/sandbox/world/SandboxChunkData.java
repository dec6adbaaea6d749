package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameVersion;
import java.util.Arrays;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

/** Models ChunkData: the blocks of one chunk as a generator or a file gives them. */
public final class SandboxChunkData {
    /** Of the storage. The running version may use only a part of it. */
    public static final int MIN_Y = -64;
    public static final int MAX_Y = 320;
    static final int WIDTH = 16;
    static final int SECTION_VOLUME = WIDTH * WIDTH * WIDTH;
    static final int MIN_SECTION = MIN_Y / WIDTH;
    static final int SECTIONS = (MAX_Y - MIN_Y) / WIDTH;

    /** From the bottom up; null where all is air. */
    final int[][] sections = new int[SECTIONS][];

    static int indexOf(int x, int y, int z) {
        return (y & 15) << 8 | (z & 15) << 4 | x & 15;
    }

    public int getMinHeight() {
        return GameVersion.RUNNING.minY();
    }

    public int getMaxHeight() {
        return GameVersion.RUNNING.maxY();
    }

    public void setBlock(int x, int y, int z, Material material) {
        setRegion(x, y, z, x + 1, y + 1, z + 1, material);
    }

    public void setBlock(int x, int y, int z, BlockData data) {
        setRegion(x, y, z, x + 1, y + 1, z + 1, data);
    }

    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, Material material) {
        fill(fromX, fromY, fromZ, toX, toY, toZ, BlockStates.of(material));
    }

    public void setRegion(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, BlockData data) {
        fill(fromX, fromY, fromZ, toX, toY, toZ, SandboxBlockData.stateOf(data));
    }

    /** The upper bounds are exclusive, and whatever lies outside the chunk is dropped without a word. */
    private void fill(int fromX, int fromY, int fromZ, int toX, int toY, int toZ, int state) {
        for (int y = Math.max(fromY, getMinHeight()); y < Math.min(toY, getMaxHeight()); y++) {
            int[] section = sectionAt(y);
            for (int z = Math.max(fromZ, 0); z < Math.min(toZ, WIDTH); z++) {
                for (int x = Math.max(fromX, 0); x < Math.min(toX, WIDTH); x++) {
                    section[indexOf(x, y, z)] = state;
                }
            }
        }
    }

    public Material getType(int x, int y, int z) {
        boolean isInside = x >= 0 && x < WIDTH && z >= 0 && z < WIDTH && y >= getMinHeight() && y < getMaxHeight();
        return BlockStates.materialOf(isInside ? sectionAt(y)[indexOf(x, y, z)] : BlockStates.AIR);
    }

    /** Takes over every section that the other has written to. */
    void overlay(SandboxChunkData other) {
        Arrays.setAll(sections, index -> other.sections[index] == null ? sections[index] : other.sections[index]);
    }

    private int[] sectionAt(int y) {
        int index = (y - MIN_Y) / WIDTH;
        if (sections[index] == null) {
            sections[index] = new int[SECTION_VOLUME];
        }
        return sections[index];
    }
}
