package dev.charmingrealm.nms.v1_18_R1;

import dev.charmingrealm.nms.Border;
import dev.charmingrealm.nms.RevisionAdapter;
import net.minecraft.network.protocol.Packet;
import net.minecraft.network.protocol.game.ClientboundInitializeBorderPacket;
import net.minecraft.network.protocol.game.PacketPlayOutOpenWindow;
import net.minecraft.server.MinecraftServer;
import net.minecraft.server.level.WorldServer;
import net.minecraft.world.inventory.Container;
import net.minecraft.world.inventory.Containers;
import net.minecraft.world.level.border.WorldBorder;
import org.bukkit.World;
import org.bukkit.craftbukkit.v1_18_R1.CraftWorld;
import org.bukkit.craftbukkit.v1_18_R1.entity.CraftPlayer;
import org.bukkit.craftbukkit.v1_18_R1.util.CraftChatMessage;
import org.bukkit.entity.Player;

/** Minecraft 1.18 and 1.18.1. */
public final class Revision extends RevisionAdapter<WorldBorder, Packet> {

    @Override
    public WorldServer handleOf(World world) {
        return ((CraftWorld) world).getHandle();
    }

    @Override
    public WorldBorder shape(Border border) {
        WorldBorder shaped = new WorldBorder();
        shaped.c(border.centreX, border.centreZ);
        shaped.a(border.from, border.to, border.millis);
        shaped.c(border.warningDistance);
        shaped.b(border.warningSeconds);
        return shaped;
    }

    @Override
    protected void place(WorldBorder border, World world) {
        border.world = handleOf(world);
    }

    @Override
    public Packet borderPacket(WorldBorder border) {
        return new ClientboundInitializeBorderPacket(border);
    }

    @Override
    protected Packet titlePacket(Player player, String title) {
        Container open = ((CraftPlayer) player).getHandle().bW;
        return openWindow(open.j, open.a(), title);
    }

    @Override
    public void probeTitles() {
        openWindow(1, Containers.a, "probe");
    }

    @Override
    public void send(Player player, Packet packet) {
        ((CraftPlayer) player).getHandle().b.a(packet);
    }

    @Override
    public double[] recentTps() {
        return MinecraftServer.getServer().recentTps;
    }

    private static Packet openWindow(int id, Containers type, String title) {
        return new PacketPlayOutOpenWindow(id, type, CraftChatMessage.fromString(title)[0]);
    }
}
