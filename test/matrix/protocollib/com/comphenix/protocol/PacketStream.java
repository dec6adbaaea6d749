package com.comphenix.protocol;

import com.comphenix.protocol.events.PacketContainer;
import org.bukkit.entity.Player;

public interface PacketStream {
    void sendServerPacket(Player receiver, PacketContainer packet);

    void sendServerPacket(Player receiver, PacketContainer packet, boolean filters);
}
