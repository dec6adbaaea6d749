package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.GameNames;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Locale;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;

/** Models BlockData, as one block state that cannot be changed. */
public record SandboxBlockData(int state) {
    /** As on a real server, a block or a property that the running version lacks is refused. */
    public static BlockData parse(String text) {
        String name = text.replaceFirst("^minecraft:", "").replaceFirst("\\[.*", "");
        Material material = name.matches("[a-z0-9_]+") ? Material.getMaterial(name.toUpperCase(Locale.ROOT)) : null;
        if (material == null || !material.isBlock()) {
            throw new IllegalArgumentException("Could not parse data: " + text);
        }
        String properties = text.contains("[") ? text.substring(text.indexOf('[')) : "";
        int state = BlockStates.parse(GameNames.idOf(material) + properties);
        return Proxies.of(BlockData.class, new SandboxBlockData(state));
    }

    static int stateOf(BlockData data) {
        return ((SandboxBlockData) Proxies.modelOf(data)).state;
    }

    public Material getMaterial() {
        return BlockStates.materialOf(state);
    }
}
