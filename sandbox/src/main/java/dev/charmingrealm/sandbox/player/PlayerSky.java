package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.WorldRules;
import java.util.Objects;
import java.util.UUID;
import net.minestom.server.network.packet.server.play.ChangeGameStatePacket;
import net.minestom.server.network.packet.server.play.ChangeGameStatePacket.Reason;
import net.minestom.server.network.packet.server.play.ServerDifficultyPacket;
import net.minestom.server.network.packet.server.play.TimeUpdatePacket;
import org.bukkit.Difficulty;
import org.bukkit.GameRule;
import org.bukkit.WeatherType;

/** The part of Player for their own time and weather. It tells the client of those, and of the difficulty. */
public final class PlayerSky {
    private static final int TICKS_BETWEEN_TIMES = 20;

    private final SandboxPlayer player;
    private long timeOffset;
    private boolean isRelative = true;
    private WeatherType weather;
    private int ticks;
    /** What the client has been told. It forgets that with each respawn packet. */
    private UUID shownWorld;
    private boolean showsRain;
    private Difficulty shownDifficulty;

    PlayerSky(Sandbox sandbox, SandboxPlayer player) {
        this.player = player;
    }

    public void tick() {
        WorldRules rules = player.world.rules;
        UUID world = player.isDead() ? null : player.world.getUID();
        if (!Objects.equals(world, shownWorld)) {
            shownWorld = world;
            showsRain = false;
            shownDifficulty = null;
            ticks = 0;
        }
        if (ticks++ % TICKS_BETWEEN_TIMES == 0) {
            sendTime();
        }
        // As on a real server, a player's own rain is not sent again in a new world.
        if (weather == null && rules.hasStorm() != showsRain) {
            sendRain(rules.hasStorm());
        }
        if (rules.getDifficulty() != shownDifficulty) {
            shownDifficulty = rules.getDifficulty();
            var difficulty = net.minestom.server.world.Difficulty.valueOf(shownDifficulty.name());
            player.avatar.sendPacket(new ServerDifficultyPacket(difficulty, false));
        }
    }

    /** A negative time is one that stands still. */
    public void sendTime() {
        boolean runs = player.world.rules.getGameRuleValue(GameRule.DO_DAYLIGHT_CYCLE);
        long time = runs ? getPlayerTime() : -Math.max(1, getPlayerTime());
        player.avatar.sendPacket(new TimeUpdatePacket(player.world.instance().getWorldAge(), time));
    }

    public long getPlayerTime() {
        long time = player.world.rules.getFullTime();
        return (isRelative ? time : time - time % WorldRules.DAY) + timeOffset;
    }

    public void setPlayerTime(long time, boolean relative) {
        timeOffset = time;
        isRelative = relative;
    }

    public void resetPlayerTime() {
        setPlayerTime(0, true);
    }

    public WeatherType getPlayerWeather() {
        return weather;
    }

    public void setPlayerWeather(WeatherType type) {
        weather = type;
        sendRain(type == WeatherType.DOWNFALL);
    }

    public void resetPlayerWeather() {
        weather = null;
        sendRain(player.world.rules.hasStorm());
    }

    private void sendRain(boolean isRaining) {
        showsRain = isRaining;
        player.avatar.sendPacket(new ChangeGameStatePacket(isRaining ? Reason.BEGIN_RAINING : Reason.END_RAINING, 0));
        player.avatar.sendPacket(new ChangeGameStatePacket(Reason.RAIN_LEVEL_CHANGE, isRaining ? 1 : 0));
    }
}
