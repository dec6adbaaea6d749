package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import java.util.Locale;
import java.util.Map;
import org.bukkit.Material;

/** Converts between the engine's names of blocks and items, which are 1.20.1's, and the running API's materials. */
public final class GameNames {
    private static final Map<String, String> IN_OTHER_VERSIONS = Map.of("dirt_path", "GRASS_PATH",
        "grass", "SHORT_GRASS", "scute", "TURTLE_SCUTE", "water_cauldron", "CAULDRON");
    private static final Map<String, String> IN_ENGINE = Map.of("GRASS_PATH", "dirt_path", "SHORT_GRASS", "grass",
        "TURTLE_SCUTE", "scute");

    private GameNames() {
    }

    /** Takes a name such as `stick` or `minecraft:stick`. */
    public static Material material(String id) {
        String name = id.substring(id.indexOf(':') + 1);
        Material material = Material.getMaterial(name.toUpperCase(Locale.ROOT));
        if (material == null && IN_OTHER_VERSIONS.containsKey(name)) {
            material = Material.getMaterial(IN_OTHER_VERSIONS.get(name));
        }
        if (material == null) {
            throw new NotModelled(name + " on " + GameVersion.RUNNING.name() + ", which has no such material");
        }
        return material;
    }

    /** Without a namespace. */
    public static String idOf(Material material) {
        return IN_ENGINE.getOrDefault(material.name(), material.name().toLowerCase(Locale.ROOT));
    }
}
