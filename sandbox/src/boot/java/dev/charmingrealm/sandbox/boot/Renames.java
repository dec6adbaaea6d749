package dev.charmingrealm.sandbox.boot;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The renamed constants that servers translate for plugins. Rewritten classes call this too. */
public final class Renames {
    private static final Map<String, String> NEW_NAMES = Arrays.stream("""
        Material.GRASS_PATH=DIRT_PATH Material.GRASS=SHORT_GRASS Material.SCUTE=TURTLE_SCUTE
        ItemFlag.HIDE_POTION_EFFECTS=HIDE_ADDITIONAL_TOOLTIP
        Biome.TALL_BIRCH_FOREST=OLD_GROWTH_BIRCH_FOREST Biome.GIANT_TREE_TAIGA=OLD_GROWTH_PINE_TAIGA
        Biome.GIANT_SPRUCE_TAIGA=OLD_GROWTH_SPRUCE_TAIGA Biome.SNOWY_TUNDRA=SNOWY_PLAINS Biome.STONE_SHORE=STONY_SHORE
        Biome.JUNGLE_EDGE=SPARSE_JUNGLE Biome.MOUNTAINS=WINDSWEPT_HILLS Biome.WOODED_MOUNTAINS=WINDSWEPT_FOREST
        Biome.GRAVELLY_MOUNTAINS=WINDSWEPT_GRAVELLY_HILLS Biome.SHATTERED_SAVANNA=WINDSWEPT_SAVANNA
        Biome.WOODED_BADLANDS_PLATEAU=WOODED_BADLANDS
        EntityType.DROPPED_ITEM=ITEM EntityType.LEASH_HITCH=LEASH_KNOT EntityType.ENDER_SIGNAL=EYE_OF_ENDER
        EntityType.SPLASH_POTION=POTION EntityType.THROWN_EXP_BOTTLE=EXPERIENCE_BOTTLE EntityType.PRIMED_TNT=TNT
        EntityType.FIREWORK=FIREWORK_ROCKET EntityType.MINECART_COMMAND=COMMAND_BLOCK_MINECART
        EntityType.MINECART_CHEST=CHEST_MINECART EntityType.MINECART_FURNACE=FURNACE_MINECART
        EntityType.MINECART_TNT=TNT_MINECART EntityType.MINECART_HOPPER=HOPPER_MINECART
        EntityType.MINECART_MOB_SPAWNER=SPAWNER_MINECART EntityType.MUSHROOM_COW=MOOSHROOM
        EntityType.SNOWMAN=SNOW_GOLEM EntityType.FISHING_HOOK=FISHING_BOBBER EntityType.LIGHTNING=LIGHTNING_BOLT
        EntityType.ENDER_CRYSTAL=END_CRYSTAL EntityType.BOAT=OAK_BOAT EntityType.CHEST_BOAT=OAK_CHEST_BOAT
        """.split("\\s+")).map(pair -> pair.split("=")).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private Renames() {
    }

    /** The newest name of a constant, given the simple name of its class. */
    public static String newest(String constant, String type) {
        return NEW_NAMES.getOrDefault(type + "." + constant, constant);
    }

    public static Enum<?>[] withoutLegacy(Enum<?>[] materials) {
        long modern = Arrays.stream(materials).filter(material -> !material.name().startsWith("LEGACY_")).count();
        return Arrays.copyOf(materials, (int) modern);
    }
}
