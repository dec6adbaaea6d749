package dev.charmingrealm.nms.protocollib;

import com.comphenix.protocol.PacketType;
import com.comphenix.protocol.events.ListenerPriority;
import com.comphenix.protocol.events.PacketAdapter;
import com.comphenix.protocol.events.PacketContainer;
import com.comphenix.protocol.events.PacketEvent;
import com.comphenix.protocol.reflect.StructureModifier;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.plugin.Plugin;

/**
 * Notes the id and the type of each player's window from the packet that opens it, since the API tells neither. The
 * type is a number up to 1.18.2 and an object after that, so it is copied without being looked at.
 */
public final class OpenWindows extends PacketAdapter implements Listener {

    private static final int ID = 0;
    private static final int TYPE = 1;

    private final Map<HumanEntity, Object[]> windows = Collections.synchronizedMap(new WeakHashMap<>());

    OpenWindows(Plugin plugin) {
        super(plugin, ListenerPriority.MONITOR, PacketType.Play.Server.OPEN_WINDOW);
    }

    @Override
    public void onPacketSending(PacketEvent event) {
        if (event.isCancelled() || event.isPlayerTemporary()) return;
        StructureModifier<Object> fields = event.getPacket().getModifier();
        windows.put(event.getPlayer(), new Object[] {fields.read(ID), fields.read(TYPE)});
    }

    /** The id of a closed window would open a screen that the server knows nothing of. */
    @EventHandler(priority = EventPriority.LOWEST)
    public void onClose(InventoryCloseEvent event) {
        windows.remove(event.getPlayer());
    }

    /** Gives the packet the id and the type of the player's window, if they are known. */
    boolean address(PacketContainer packet, HumanEntity player) {
        Object[] window = windows.get(player);
        if (window == null) return false;
        packet.getModifier().write(ID, window[ID]).write(TYPE, window[TYPE]);
        return true;
    }
}
