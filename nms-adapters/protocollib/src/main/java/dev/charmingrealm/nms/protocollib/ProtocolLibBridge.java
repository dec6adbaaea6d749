package dev.charmingrealm.nms.protocollib;

import com.comphenix.protocol.PacketType;
import com.comphenix.protocol.ProtocolLibrary;
import com.comphenix.protocol.ProtocolManager;
import com.comphenix.protocol.events.PacketContainer;
import com.comphenix.protocol.wrappers.EnumWrappers.WorldBorderAction;
import com.comphenix.protocol.wrappers.WrappedChatComponent;
import dev.charmingrealm.nms.Adapter;
import dev.charmingrealm.nms.Border;
import org.bukkit.World;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/** Uses only what links on every ProtocolLib from 4.6 to 5.4. */
public final class ProtocolLibBridge implements Adapter {

    /** The client clamps a border's edges to this distance from the origin. */
    private static final int WORLD_LIMIT = 29_999_984;

    private final ProtocolManager manager = ProtocolLibrary.getProtocolManager();
    private final Plugin plugin;
    private final boolean hasOneBorderPacket;
    private OpenWindows windows;

    public ProtocolLibBridge(Plugin plugin, boolean hasOneBorderPacket) {
        this.plugin = plugin;
        this.hasOneBorderPacket = hasOneBorderPacket;
    }

    @Override
    public void probeBorders(World world) {
        borderPacket(Border.sample());
    }

    /** Also starts to watch windows, which costs a little for each one, and which borders do not need. */
    @Override
    public void probeTitles() {
        titlePacket("probe");
        if (windows == null) {
            OpenWindows watcher = new OpenWindows(plugin);
            manager.addPacketListener(watcher);
            plugin.getServer().getPluginManager().registerEvents(watcher, plugin);
            windows = watcher;
        }
    }

    @Override
    public void showBorder(Player player, Border border) {
        manager.sendServerPacket(player, borderPacket(border));
    }

    @Override
    public boolean retitle(Player player, String title) {
        PacketContainer packet = titlePacket(title);
        if (!windows.address(packet, player)) return false;
        manager.sendServerPacket(player, packet);
        player.updateInventory();
        return true;
    }

    @Override
    public double[] recentTps() {
        throw new UnsupportedOperationException("ProtocolLib does not measure ticks");
    }

    /** Fields are numbered as they are declared, and both the sizes and the warnings swap places in 1.17. */
    @SuppressWarnings("deprecation")
    private PacketContainer borderPacket(Border border) {
        PacketContainer packet;
        if (hasOneBorderPacket) {
            packet = manager.createPacket(PacketType.Play.Server.WORLD_BORDER);
            packet.getWorldBorderActions().write(0, WorldBorderAction.INITIALIZE);
            packet.getDoubles().write(2, border.to).write(3, border.from);
            packet.getIntegers().write(1, border.warningSeconds).write(2, border.warningDistance);
        } else {
            // ProtocolLib 4.6 lacks this constant, and runs only on 1.16.
            packet = manager.createPacket(PacketType.Play.Server.INITIALIZE_BORDER);
            packet.getDoubles().write(2, border.from).write(3, border.to);
            packet.getIntegers().write(1, border.warningDistance).write(2, border.warningSeconds);
        }
        packet.getDoubles().write(0, border.centreX * border.scale).write(1, border.centreZ * border.scale);
        packet.getLongs().write(0, border.millis);
        packet.getIntegers().write(0, WORLD_LIMIT);
        return packet;
    }

    private PacketContainer titlePacket(String title) {
        PacketContainer packet = manager.createPacket(PacketType.Play.Server.OPEN_WINDOW);
        packet.getChatComponents().write(0, WrappedChatComponent.fromChatMessage(title)[0]);
        return packet;
    }
}
