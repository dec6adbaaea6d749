package com.comphenix.protocol.events;

import com.comphenix.protocol.PacketType;
import org.bukkit.entity.Player;

public class PacketEvent {
    private final PacketContainer packet;
    private final Player player;
    private boolean isCancelled;
    private boolean isReadOnly;

    private PacketEvent(PacketContainer packet, Player player) {
        this.packet = packet;
        this.player = player;
    }

    public static PacketEvent fromServer(Object source, PacketContainer packet, Player recipient) {
        return new PacketEvent(packet, recipient);
    }

    public PacketContainer getPacket() {
        return packet;
    }

    public PacketType getPacketType() {
        return packet.getType();
    }

    public Player getPlayer() {
        return player;
    }

    /** No packet of a login is heard here. */
    public boolean isPlayerTemporary() {
        return false;
    }

    public boolean isCancelled() {
        return isCancelled;
    }

    public void setCancelled(boolean cancel) {
        if (isReadOnly) {
            throw new IllegalStateException("The packet event is read-only.");
        }
        isCancelled = cancel;
    }

    public void setReadOnly(boolean readOnly) {
        isReadOnly = readOnly;
    }
}
