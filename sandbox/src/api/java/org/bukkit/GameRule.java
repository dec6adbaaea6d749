package org.bukkit;

import java.lang.reflect.Field;
import java.util.Arrays;

public final class GameRule<T> {
    public static final GameRule<Boolean> ANNOUNCE_ADVANCEMENTS = flag("announceAdvancements");
    public static final GameRule<Boolean> BLOCK_EXPLOSION_DROP_DECAY = flag("blockExplosionDropDecay");
    public static final GameRule<Boolean> COMMAND_BLOCK_OUTPUT = flag("commandBlockOutput");
    public static final GameRule<Integer> COMMAND_MODIFICATION_BLOCK_LIMIT = number("commandModificationBlockLimit");
    public static final GameRule<Boolean> DISABLE_ELYTRA_MOVEMENT_CHECK = flag("disableElytraMovementCheck");
    public static final GameRule<Boolean> DISABLE_RAIDS = flag("disableRaids");
    public static final GameRule<Boolean> DO_DAYLIGHT_CYCLE = flag("doDaylightCycle");
    public static final GameRule<Boolean> DO_ENTITY_DROPS = flag("doEntityDrops");
    public static final GameRule<Boolean> DO_FIRE_TICK = flag("doFireTick");
    public static final GameRule<Boolean> DO_IMMEDIATE_RESPAWN = flag("doImmediateRespawn");
    public static final GameRule<Boolean> DO_INSOMNIA = flag("doInsomnia");
    public static final GameRule<Boolean> DO_LIMITED_CRAFTING = flag("doLimitedCrafting");
    public static final GameRule<Boolean> DO_MOB_LOOT = flag("doMobLoot");
    public static final GameRule<Boolean> DO_MOB_SPAWNING = flag("doMobSpawning");
    public static final GameRule<Boolean> DO_PATROL_SPAWNING = flag("doPatrolSpawning");
    public static final GameRule<Boolean> DO_TILE_DROPS = flag("doTileDrops");
    public static final GameRule<Boolean> DO_TRADER_SPAWNING = flag("doTraderSpawning");
    public static final GameRule<Boolean> DO_VINES_SPREAD = flag("doVinesSpread");
    public static final GameRule<Boolean> DO_WARDEN_SPAWNING = flag("doWardenSpawning");
    public static final GameRule<Boolean> DO_WEATHER_CYCLE = flag("doWeatherCycle");
    public static final GameRule<Boolean> DROWNING_DAMAGE = flag("drowningDamage");
    public static final GameRule<Boolean> FALL_DAMAGE = flag("fallDamage");
    public static final GameRule<Boolean> FIRE_DAMAGE = flag("fireDamage");
    public static final GameRule<Boolean> FORGIVE_DEAD_PLAYERS = flag("forgiveDeadPlayers");
    public static final GameRule<Boolean> FREEZE_DAMAGE = flag("freezeDamage");
    public static final GameRule<Boolean> GLOBAL_SOUND_EVENTS = flag("globalSoundEvents");
    public static final GameRule<Boolean> KEEP_INVENTORY = flag("keepInventory");
    public static final GameRule<Boolean> LAVA_SOURCE_CONVERSION = flag("lavaSourceConversion");
    public static final GameRule<Boolean> LOG_ADMIN_COMMANDS = flag("logAdminCommands");
    public static final GameRule<Integer> MAX_COMMAND_CHAIN_LENGTH = number("maxCommandChainLength");
    public static final GameRule<Integer> MAX_ENTITY_CRAMMING = number("maxEntityCramming");
    public static final GameRule<Boolean> MOB_EXPLOSION_DROP_DECAY = flag("mobExplosionDropDecay");
    public static final GameRule<Boolean> MOB_GRIEFING = flag("mobGriefing");
    public static final GameRule<Boolean> NATURAL_REGENERATION = flag("naturalRegeneration");
    public static final GameRule<Integer> PLAYERS_SLEEPING_PERCENTAGE = number("playersSleepingPercentage");
    public static final GameRule<Integer> RANDOM_TICK_SPEED = number("randomTickSpeed");
    public static final GameRule<Boolean> REDUCED_DEBUG_INFO = flag("reducedDebugInfo");
    public static final GameRule<Boolean> SEND_COMMAND_FEEDBACK = flag("sendCommandFeedback");
    public static final GameRule<Boolean> SHOW_DEATH_MESSAGES = flag("showDeathMessages");
    public static final GameRule<Integer> SNOW_ACCUMULATION_HEIGHT = number("snowAccumulationHeight");
    public static final GameRule<Integer> SPAWN_RADIUS = number("spawnRadius");
    public static final GameRule<Boolean> SPECTATORS_GENERATE_CHUNKS = flag("spectatorsGenerateChunks");
    public static final GameRule<Boolean> TNT_EXPLOSION_DROP_DECAY = flag("tntExplosionDropDecay");
    public static final GameRule<Boolean> UNIVERSAL_ANGER = flag("universalAnger");
    public static final GameRule<Boolean> WATER_SOURCE_CONVERSION = flag("waterSourceConversion");

    private final String name;
    private final Class<T> type;

    private GameRule(String name, Class<T> type) {
        this.name = name;
        this.type = type;
    }

    public static GameRule<?> getByName(String name) {
        return Arrays.stream(values()).filter(rule -> rule.name.equals(name)).findFirst().orElse(null);
    }

    /** By reflection, since the constants that an older version lacks are taken out of this class. */
    public static GameRule<?>[] values() {
        return Arrays.stream(GameRule.class.getFields()).map(GameRule::read).toArray(GameRule<?>[]::new);
    }

    public String getName() {
        return name;
    }

    public Class<T> getType() {
        return type;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "GameRule{key=" + name + "}";
    }

    private static GameRule<Boolean> flag(String name) {
        return new GameRule<>(name, Boolean.class);
    }

    private static GameRule<Integer> number(String name) {
        return new GameRule<>(name, Integer.class);
    }

    private static Object read(Field constant) {
        try {
            return constant.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
