package com.comphenix.protocol;

import com.comphenix.protocol.events.PacketContainer;
import com.comphenix.protocol.events.PacketListener;
import org.bukkit.plugin.Plugin;

public interface ProtocolManager extends PacketStream {
    PacketContainer createPacket(PacketType type);

    void addPacketListener(PacketListener listener);

    void removePacketListener(PacketListener listener);

    void removePacketListeners(Plugin plugin);
}
