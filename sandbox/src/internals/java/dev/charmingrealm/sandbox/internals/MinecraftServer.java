package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.TickRate;
import org.bukkit.Bukkit;

public abstract class MinecraftServer {
    public final double[] recentTps = TickRate.RECENT;

    public static MinecraftServer getServer() {
        return ((CraftServer) Bukkit.getServer()).getServer();
    }
}
