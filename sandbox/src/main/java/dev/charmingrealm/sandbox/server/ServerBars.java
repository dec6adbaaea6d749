package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.player.SandboxBossBar;
import org.bukkit.boss.BarColor;
import org.bukkit.boss.BarFlag;
import org.bukkit.boss.BarStyle;
import org.bukkit.boss.BossBar;

/** The part of Server for boss bars. */
public final class ServerBars {
    private final Sandbox sandbox;

    ServerBars(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public BossBar createBossBar(String title, BarColor color, BarStyle style, BarFlag... flags) {
        if (flags.length > 0) {
            throw new NotModelled("the flags of a boss bar");
        }
        return Proxies.of(BossBar.class, new SandboxBossBar(sandbox.mainThread, title, color, style));
    }
}
