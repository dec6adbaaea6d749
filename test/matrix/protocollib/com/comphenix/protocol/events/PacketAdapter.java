package com.comphenix.protocol.events;

import com.comphenix.protocol.PacketType;
import org.bukkit.plugin.Plugin;

public abstract class PacketAdapter implements PacketListener {
    protected Plugin plugin;
    private final ListeningWhitelist sending;

    public PacketAdapter(Plugin plugin, PacketType... types) {
        this(plugin, ListenerPriority.NORMAL, types);
    }

    public PacketAdapter(Plugin plugin, ListenerPriority priority, PacketType... types) {
        if (plugin == null || priority == null) {
            throw new IllegalArgumentException("The plugin and the priority cannot be null");
        }
        this.plugin = plugin;
        sending = new ListeningWhitelist(priority, types);
    }

    @Override
    public void onPacketSending(PacketEvent event) {
        throw new IllegalStateException("Override onPacketSending to get notifications of sent packets!");
    }

    @Override
    public ListeningWhitelist getSendingWhitelist() {
        return sending;
    }

    @Override
    public Plugin getPlugin() {
        return plugin;
    }
}
