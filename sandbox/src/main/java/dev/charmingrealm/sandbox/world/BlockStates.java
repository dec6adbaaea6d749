package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.boot.MaterialFacts;
import dev.charmingrealm.sandbox.server.GameNames;
import dev.charmingrealm.sandbox.server.Log;
import java.util.Map;
import java.util.Set;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.minestom.server.instance.block.Block;
import org.bukkit.Material;

/** Converts between the game's numbered block states, Bukkit's materials and the palette entries of chunk files. */
public final class BlockStates {
    public static final int AIR = 0;
    private static final Map<String, String> RENAMED = Map.of("minecraft:grass_path", "minecraft:dirt_path");
    private static final Set<Block> SOLID_BUT_PASSED = Set.of(Block.COBWEB, Block.BAMBOO_SAPLING);

    private BlockStates() {
    }

    public static MaterialFacts factsOf(String constant) {
        String name = GameNames.idOf(Material.valueOf(constant));
        Block block = Block.fromNamespaceId(name);
        var item = net.minestom.server.item.Material.fromNamespaceId(name);
        return new MaterialFacts(block != null, item != null, block != null && block.isAir(),
            block != null && blocksMotion(block), item != null && item.isFood(),
            item == null ? 0 : item.maxStackSize());
    }

    public static int of(Material material) {
        if (material == null) {
            throw new IllegalArgumentException("Material cannot be null");
        }
        Block block = Block.fromNamespaceId(GameNames.idOf(material));
        if (block == null) {
            throw new IllegalArgumentException("Cannot get data for not block " + material);
        }
        return block.stateId();
    }

    /** Takes a block as the game's commands do, such as `minecraft:oak_door[half=upper,open=true]`. */
    public static int parse(String text) {
        String[] parts = text.split("[\\[,=\\]]");
        Block block = parts.length % 2 == 0 ? null : Block.fromNamespaceId(parts[0]);
        if (block == null) {
            throw new IllegalArgumentException("Unknown block type '" + text + "'");
        }
        for (int index = 1; index < parts.length; index += 2) {
            block = block.withProperty(parts[index], parts[index + 1]);
        }
        return block.stateId();
    }

    public static Material materialOf(int state) {
        return GameNames.material(block(state).name());
    }

    public static Block block(int state) {
        return Block.fromStateId((short) state);
    }

    /** What the game's MOTION_BLOCKING height map counts. */
    static boolean isSurface(int state) {
        Block block = block(state);
        return blocksMotion(block) || block.isLiquid() || "true".equals(block.getProperty("waterlogged"));
    }

    /** As in the game, an unknown block becomes air, and an unknown property is ignored. */
    static int read(CompoundBinaryTag entry) {
        String name = entry.getString("Name");
        Block block = Block.fromNamespaceId(RENAMED.getOrDefault(name, name));
        if (block == null) {
            Log.SERVER.warning("The unknown block " + name + " loads as air");
            return AIR;
        }
        CompoundBinaryTag properties = entry.getCompound("Properties");
        for (String key : properties.keySet()) {
            try {
                block = block.withProperty(key, properties.getString(key));
            } catch (IllegalArgumentException e) {
                Log.SERVER.fine(name + " has no " + key + "=" + properties.getString(key));
            }
        }
        return block.stateId();
    }

    static CompoundBinaryTag write(int state) {
        Block block = block(state);
        CompoundBinaryTag.Builder properties = CompoundBinaryTag.builder();
        block.properties().forEach(properties::putString);
        CompoundBinaryTag entry = CompoundBinaryTag.empty().putString("Name", block.name());
        return block.properties().isEmpty() ? entry : entry.put("Properties", properties.build());
    }

    private static boolean blocksMotion(Block block) {
        return block.isSolid() && !SOLID_BUT_PASSED.contains(block);
    }
}
