package com.comphenix.protocol;

import com.comphenix.protocol.injector.PacketFilterManager;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.event.server.PluginDisableEvent;
import org.bukkit.plugin.java.JavaPlugin;

/** Stands in for ProtocolLib on the sandbox. Like the real one, it works on the internals' packets by reflection. */
public final class ProtocolLib extends JavaPlugin implements Listener {
    @Override
    public void onLoad() {
        ProtocolLibrary.manager = new PacketFilterManager(this);
    }

    @Override
    public void onEnable() {
        getServer().getPluginManager().registerEvents(this, this);
    }

    @EventHandler
    public void forget(PluginDisableEvent event) {
        ProtocolLibrary.manager.removePacketListeners(event.getPlugin());
    }
}
