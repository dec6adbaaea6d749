package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.MainThread;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import net.kyori.adventure.bossbar.BossBar;
import net.minestom.server.network.packet.server.play.BossBarPacket;
import org.bukkit.boss.BarColor;
import org.bukkit.boss.BarStyle;
import org.bukkit.entity.Player;

/** Models a BossBar without a key. As on a real server, it holds its players until they are removed, online or not. */
public final class SandboxBossBar {
    private final UUID id = UUID.randomUUID();
    private final Set<Player> players = new LinkedHashSet<>();
    private final MainThread mainThread;
    private final BossBar.Color color;
    private final BossBar.Overlay overlay;
    private String title;
    private float progress = 1;

    public SandboxBossBar(MainThread mainThread, String title, BarColor color, BarStyle style) {
        this.mainThread = mainThread;
        this.title = title;
        this.color = BossBar.Color.valueOf(color.name());
        overlay = BossBar.Overlay.valueOf(style.name().replace("SOLID", "PROGRESS").replace("SEGMENTED", "NOTCHED"));
    }

    public void setTitle(String value) {
        title = value;
        players.forEach(player -> send(player, new BossBarPacket.UpdateTitleAction(LegacyText.parse(title))));
    }

    public void setProgress(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("Progress must be between 0.0 and 1.0 (" + value + ")");
        }
        progress = (float) value;
        players.forEach(player -> send(player, new BossBarPacket.UpdateHealthAction(progress)));
    }

    public void addPlayer(Player player) {
        if (players.add(player)) {
            send(player, new BossBarPacket.AddAction(LegacyText.parse(title), progress, color, overlay, (byte) 0));
        }
    }

    public void removePlayer(Player player) {
        if (players.remove(player)) {
            send(player, new BossBarPacket.RemoveAction());
        }
    }

    public void removeAll() {
        List.copyOf(players).forEach(this::removePlayer);
    }

    private void send(Player player, BossBarPacket.Action action) {
        mainThread.require("boss bar change");
        Avatar avatar = ((SandboxPlayer) Proxies.modelOf(player)).avatar;
        if (avatar.isConnected()) {
            avatar.sendPacket(new BossBarPacket(id, action));
        }
    }
}
