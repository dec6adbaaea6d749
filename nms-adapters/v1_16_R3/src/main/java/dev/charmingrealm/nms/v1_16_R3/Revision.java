package dev.charmingrealm.nms.v1_16_R3;

import dev.charmingrealm.nms.Border;
import dev.charmingrealm.nms.RevisionAdapter;
import net.minecraft.server.v1_16_R3.Container;
import net.minecraft.server.v1_16_R3.Containers;
import net.minecraft.server.v1_16_R3.MinecraftServer;
import net.minecraft.server.v1_16_R3.Packet;
import net.minecraft.server.v1_16_R3.PacketPlayOutOpenWindow;
import net.minecraft.server.v1_16_R3.PacketPlayOutWorldBorder;
import net.minecraft.server.v1_16_R3.PacketPlayOutWorldBorder.EnumWorldBorderAction;
import net.minecraft.server.v1_16_R3.WorldBorder;
import net.minecraft.server.v1_16_R3.WorldServer;
import org.bukkit.World;
import org.bukkit.craftbukkit.v1_16_R3.CraftWorld;
import org.bukkit.craftbukkit.v1_16_R3.entity.CraftPlayer;
import org.bukkit.craftbukkit.v1_16_R3.util.CraftChatMessage;
import org.bukkit.entity.Player;

/** Minecraft 1.16.4 and 1.16.5. */
public final class Revision extends RevisionAdapter<WorldBorder, Packet> {

    @Override
    public WorldServer handleOf(World world) {
        return ((CraftWorld) world).getHandle();
    }

    @Override
    public WorldBorder shape(Border border) {
        WorldBorder shaped = new WorldBorder();
        shaped.setCenter(border.centreX, border.centreZ);
        shaped.transitionSizeBetween(border.from, border.to, border.millis);
        shaped.setWarningDistance(border.warningDistance);
        shaped.setWarningTime(border.warningSeconds);
        return shaped;
    }

    @Override
    protected void place(WorldBorder border, World world) {
        border.world = handleOf(world);
    }

    @Override
    public Packet borderPacket(WorldBorder border) {
        return new PacketPlayOutWorldBorder(border, EnumWorldBorderAction.INITIALIZE);
    }

    @Override
    protected Packet titlePacket(Player player, String title) {
        Container open = ((CraftPlayer) player).getHandle().activeContainer;
        return openWindow(open.windowId, open.getType(), title);
    }

    @Override
    public void probeTitles() {
        openWindow(1, Containers.GENERIC_9X1, "probe");
    }

    @Override
    public void send(Player player, Packet packet) {
        ((CraftPlayer) player).getHandle().playerConnection.sendPacket(packet);
    }

    @Override
    public double[] recentTps() {
        return MinecraftServer.getServer().recentTps;
    }

    private static Packet openWindow(int id, Containers type, String title) {
        return new PacketPlayOutOpenWindow(id, type, CraftChatMessage.fromString(title)[0]);
    }
}
