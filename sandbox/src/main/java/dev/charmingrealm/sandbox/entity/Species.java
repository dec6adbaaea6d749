package dev.charmingrealm.sandbox.entity;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;

/** A kind of entity, with its constant and its interface in the API. */
public record Species(String name, EntityType type, Class<? extends Entity> api) {
    /** Those whose names in the API do not follow from the game's. `unknown` stands for a mod's entity. */
    private static final Map<String, String> IRREGULAR = Map.ofEntries(
        Map.entry("chest_minecart", "MINECART_CHEST minecart.StorageMinecart"),
        Map.entry("command_block_minecart", "MINECART_COMMAND minecart.CommandMinecart"),
        Map.entry("end_crystal", "ENDER_CRYSTAL EnderCrystal"),
        Map.entry("experience_bottle", "THROWN_EXP_BOTTLE ThrownExpBottle"),
        Map.entry("eye_of_ender", "ENDER_SIGNAL EnderSignal"),
        Map.entry("fireball", "FIREBALL LargeFireball"),
        Map.entry("firework_rocket", "FIREWORK Firework"),
        Map.entry("fishing_bobber", "FISHING_HOOK FishHook"),
        Map.entry("furnace_minecart", "MINECART_FURNACE minecart.PoweredMinecart"),
        Map.entry("hopper_minecart", "MINECART_HOPPER minecart.HopperMinecart"),
        Map.entry("item", "DROPPED_ITEM Item"),
        Map.entry("leash_knot", "LEASH_HITCH LeashHitch"),
        Map.entry("lightning_bolt", "LIGHTNING LightningStrike"),
        Map.entry("minecart", "MINECART minecart.RideableMinecart"),
        Map.entry("mooshroom", "MUSHROOM_COW MushroomCow"),
        Map.entry("potion", "SPLASH_POTION ThrownPotion"),
        Map.entry("pufferfish", "PUFFERFISH PufferFish"),
        Map.entry("snow_golem", "SNOWMAN Snowman"),
        Map.entry("spawner_minecart", "MINECART_MOB_SPAWNER minecart.SpawnerMinecart"),
        Map.entry("tnt", "PRIMED_TNT TNTPrimed"),
        Map.entry("tnt_minecart", "MINECART_TNT minecart.ExplosiveMinecart"),
        Map.entry("unknown", "UNKNOWN Entity"),
        Map.entry("zombified_piglin", "ZOMBIFIED_PIGLIN PigZombie"));

    /** Takes the game's name, such as `cow` or `minecraft:cow`. */
    public static Species named(String id) {
        String name = id.replaceFirst("^minecraft:", "");
        String camelCase = Pattern.compile("(?:^|_)([a-z])").matcher(name)
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        String[] names = IRREGULAR.getOrDefault(name, name.toUpperCase(Locale.ROOT) + " " + camelCase).split(" ");
        try {
            Class<? extends Entity> api = Class.forName("org.bukkit.entity." + names[1]).asSubclass(Entity.class);
            return new Species(name, EntityType.valueOf(names[0]), api);
        } catch (ClassNotFoundException | RuntimeException e) {
            throw new IllegalArgumentException("Unknown entity '" + id + "'", e);
        }
    }
}
