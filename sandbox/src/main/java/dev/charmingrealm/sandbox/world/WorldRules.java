package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.player.PlayerSky;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.GameVersion;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bukkit.Difficulty;
import org.bukkit.GameRule;
import org.bukkit.event.world.TimeSkipEvent;

/**
 * The part of World for game rules, difficulty, time and weather. They are kept and sent; of the rules only
 * doDaylightCycle has an effect, and the weather never turns by itself.
 */
public final class WorldRules {
    public static final int DAY = 24_000;
    /** Arclight's issue 937: the rules are the server's, and other worlds ignore a change of time or weather. */
    private static final boolean IS_SHARED = GameVersion.RUNNING.isArclight() && !GameVersion.RUNNING.isAtLeast("1.17");
    private static final Set<String> OFF_AT_FIRST = Set.of("disableElytraMovementCheck", "disableRaids",
        "doImmediateRespawn", "doLimitedCrafting", "keepInventory", "lavaSourceConversion", "reducedDebugInfo",
        "tntExplosionDropDecay", "universalAnger");
    private static final Map<String, Integer> NUMBERS = Map.of("commandModificationBlockLimit", 32_768,
        "maxCommandChainLength", 65_536, "maxEntityCramming", 24, "playersSleepingPercentage", 100,
        "randomTickSpeed", 3, "snowAccumulationHeight", 1, "spawnRadius", 10);

    private final Sandbox sandbox;
    private final SandboxWorld world;
    private final LevelData level;
    private boolean allowsPvp = true;

    WorldRules(Sandbox sandbox, SandboxWorld world, LevelData level) {
        this.sandbox = sandbox;
        this.world = world;
        this.level = level;
        // Each player has a time of their own.
        world.instance().setTimeUpdate(null);
    }

    public void tick() {
        if (inForce() == level && getGameRuleValue(GameRule.DO_DAYLIGHT_CYCLE)) {
            level.setLong("DayTime", getFullTime() + 1);
        }
        skies().forEach(PlayerSky::tick);
    }

    public <T> T getGameRuleValue(GameRule<T> rule) {
        String value = inForce().gameRule(rule.getName(), getGameRuleDefault(rule).toString());
        boolean isFlag = rule.getType() == Boolean.class;
        return rule.getType().cast(isFlag ? Boolean.valueOf(value) : Integer.valueOf(value));
    }

    public <T> T getGameRuleDefault(GameRule<T> rule) {
        Object number = NUMBERS.get(rule.getName());
        return rule.getType().cast(number == null ? !OFF_AT_FIRST.contains(rule.getName()) : number);
    }

    /** A server would take a value of the wrong class as false or 0. */
    public <T> boolean setGameRule(GameRule<T> rule, T value) {
        inForce().setGameRule(rule.getName(), rule.getType().cast(value).toString());
        return true;
    }

    public Difficulty getDifficulty() {
        return Difficulty.values()[(int) inForce().whole("Difficulty")];
    }

    public void setDifficulty(Difficulty difficulty) {
        inForce().setByte("Difficulty", difficulty.ordinal());
    }

    public boolean getPVP() {
        return allowsPvp;
    }

    public void setPVP(boolean isAllowed) {
        allowsPvp = isAllowed;
    }

    public long getTime() {
        return Math.floorMod(getFullTime(), DAY);
    }

    /** It only ever moves forward. */
    public void setTime(long time) {
        setFullTime(getFullTime() + Math.floorMod(time - getFullTime(), DAY));
    }

    public long getFullTime() {
        return inForce().whole("DayTime");
    }

    public void setFullTime(long time) {
        TimeSkipEvent skip = sandbox.fire(
            new TimeSkipEvent(world.api(), TimeSkipEvent.SkipReason.CUSTOM, time - getFullTime()));
        if (!skip.isCancelled()) {
            level.setLong("DayTime", getFullTime() + skip.getSkipAmount());
            skies().forEach(PlayerSky::sendTime);
        }
    }

    public boolean hasStorm() {
        return inForce().whole("raining") != 0;
    }

    public void setStorm(boolean isRaining) {
        level.setByte("raining", isRaining ? 1 : 0);
    }

    public boolean isThundering() {
        return inForce().whole("thundering") != 0;
    }

    public void setThundering(boolean isThundering) {
        level.setByte("thundering", isThundering ? 1 : 0);
    }

    private LevelData inForce() {
        return IS_SHARED ? sandbox.worlds.main().rules.level : level;
    }

    private Stream<PlayerSky> skies() {
        return world.getPlayers().stream().map(player -> ((SandboxPlayer) Proxies.modelOf(player)).sky);
    }
}
