package dev.charmingrealm.sandbox.player;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.item.ItemStack;
import net.minestom.server.network.packet.client.ClientPacket;
import net.minestom.server.network.packet.client.play.ClientPluginMessagePacket;
import net.minestom.server.network.packet.server.SendablePacket;
import net.minestom.server.network.packet.server.ServerPacket;
import net.minestom.server.network.packet.server.play.EntityVelocityPacket;
import net.minestom.server.network.player.PlayerConnection;

/** A player's body in Minestom, with everything that may reach a plugin moved to the main thread. */
final class Avatar extends Player {
    private final Queue<ClientPacket> received = new ConcurrentLinkedQueue<>();
    private final Queue<ItemStack> dropped = new ArrayDeque<>();
    /** Null until the login has been accepted. */
    SandboxPlayer player;

    Avatar(UUID id, String name, PlayerConnection connection) {
        super(id, name, connection);
    }

    @Override
    public void addPacketToQueue(ClientPacket packet) {
        received.add(packet);
    }

    void handlePackets() {
        for (int left = received.size(); left > 0 && !isRemoved(); left--) {
            ClientPacket packet = received.remove();
            if (packet instanceof ClientPluginMessagePacket message) {
                player.channels.receive(message);
            }
            MinecraftServer.getPacketListenerManager().processClientPacket(packet, this);
            while (!dropped.isEmpty()) {
                player.items.drop(dropped.remove());
            }
        }
        player.windows.sendChanges();
        player.border.followMainWorld();
    }

    /** Minestom asks before it takes the stack out of the inventory, and CraftBukkit's event comes after. */
    @Override
    public boolean dropItem(ItemStack stack) {
        return !stack.isAir() && dropped.add(stack);
    }

    /** Minestom calls this on its own thread when the socket closes. Players notices that too, and calls leave. */
    @Override
    public void remove() {
    }

    /** False during the login, when a real server has no connection to send on either. */
    boolean isConnected() {
        return isActive() && !isRemoved();
    }

    void leave() {
        super.remove();
    }

    @Override
    public void refreshCommands() {
        player.updateCommands();
    }

    @Override
    public void respawn() {
        if (isDead()) {
            player.respawn();
        }
    }

    void respawnInSameWorld() {
        super.respawn();
        getInstance().getWorldBorder().init(this);
        resendHealth();
    }

    /** A real server sends health and level after each respawn packet. Until then, mineflayer takes itself for dead. */
    void resendHealth() {
        setHealth(getHealth());
        setLevel(getLevel());
    }

    /** Holds back or corrects those of Minestom's packets that a real server would not send. */
    @Override
    public void sendPacket(SendablePacket sendable) {
        ServerPacket packet = SendablePacket.extractServerPacket(sendable);
        // Minestom would tell a player of their own gravity after a respawn. Nothing else pushes one here.
        boolean isOwnGravity = packet instanceof EntityVelocityPacket velocity && velocity.entityId() == getEntityId();
        if (PlayerBorder.concerns(packet)) {
            player.border.pass(packet);
        } else if (!isOwnGravity && !WindowSync.replaces(packet)) {
            super.sendPacket(sendable);
        }
    }

    void sendAsItIs(ServerPacket packet) {
        super.sendPacket(packet);
    }

    /** Before a move to another world, which sends the respawn packet itself. */
    void revive() {
        refreshHealth();
        refreshIsDead(false);
    }
}
