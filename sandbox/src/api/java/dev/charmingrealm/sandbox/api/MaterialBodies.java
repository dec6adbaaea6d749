package dev.charmingrealm.sandbox.api;

import dev.charmingrealm.sandbox.boot.MaterialFacts;
import dev.charmingrealm.sandbox.boot.NotModelled;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;

public final class MaterialBodies {
    private static final Map<String, Material> BY_NAME = Arrays.stream(Material.values())
        .collect(Collectors.toMap(Material::name, material -> material));

    private MaterialBodies() {
    }

    public static Material getMaterial(String name) {
        return BY_NAME.get(name);
    }

    public static Material matchMaterial(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Name cannot be null");
        }
        String bare = name.replaceFirst("^minecraft:", "").toUpperCase(Locale.ROOT);
        return getMaterial(bare.replaceAll("\\s+", "_").replaceAll("\\W", ""));
    }

    public static boolean isLegacy(Material material) {
        return material.name().startsWith("LEGACY_");
    }

    public static boolean isAir(Material material) {
        return facts(material).isAir();
    }

    public static boolean isSolid(Material material) {
        return facts(material).isSolid();
    }

    public static boolean isBlock(Material material) {
        return facts(material).isBlock();
    }

    public static boolean isItem(Material material) {
        return facts(material).isItem();
    }

    public static boolean isEdible(Material material) {
        return facts(material).isEdible();
    }

    public static int getMaxStackSize(Material material) {
        return facts(material).maxStackSize();
    }

    public static NamespacedKey getKey(Material material) {
        if (isLegacy(material)) {
            throw new IllegalArgumentException("Cannot get key of Legacy Material");
        }
        return new NamespacedKey("minecraft", material.name().toLowerCase(Locale.ROOT));
    }

    private static MaterialFacts facts(Material material) {
        if (isLegacy(material)) {
            throw new NotModelled("legacy materials, such as " + material);
        }
        return MaterialFacts.of(material.name());
    }
}
