package com.example.nonewrealms;

import dev.charmingrealm.api.RealmCreateEvent;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.plugin.java.JavaPlugin;

public final class NoNewRealms extends JavaPlugin implements Listener {
    @Override
    public void onEnable() {
        getServer().getPluginManager().registerEvents(this, this);
    }

    @EventHandler
    public void onCreate(RealmCreateEvent event) {
        if (!event.getPlayer().hasPermission("nonewrealms.exempt")) {
            event.getPlayer().sendMessage("No new realms this week.");
            event.setCancelled(true);
        }
    }
}
