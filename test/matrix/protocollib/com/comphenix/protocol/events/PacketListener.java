package com.comphenix.protocol.events;

import org.bukkit.plugin.Plugin;

public interface PacketListener {
    void onPacketSending(PacketEvent event);

    ListeningWhitelist getSendingWhitelist();

    Plugin getPlugin();
}
