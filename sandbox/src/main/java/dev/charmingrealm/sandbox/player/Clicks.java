package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.minestom.server.listener.CreativeInventoryActionListener;
import net.minestom.server.listener.WindowListener;
import net.minestom.server.network.packet.client.play.ClientClickWindowPacket;
import net.minestom.server.network.packet.client.play.ClientCreativeInventoryActionPacket;
import org.bukkit.GameMode;
import org.bukkit.event.inventory.ClickType;
import org.bukkit.event.inventory.InventoryAction;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryCreativeEvent;
import org.bukkit.event.inventory.InventoryDragEvent;
import org.bukkit.event.inventory.InventoryInteractEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.ItemStack;

/** One player's clicks in their current window. Minestom moves the items. */
final class Clicks {
    private static final int HOTBAR_SLOTS = 9;
    private static final int OFF_HAND_BUTTON = 40;
    /** The low bits of a drag's button say whether it starts, goes on or ends, and the next which mouse button. */
    private static final int DRAG_STAGE = 3;
    private static final int DRAG_END = 2;
    private static final int RIGHT_DRAG = 4;

    private final Sandbox sandbox;
    private final SandboxPlayer player;
    private final List<ClientClickWindowPacket> drag = new ArrayList<>();

    Clicks(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }

    void click(ClientClickWindowPacket packet) {
        WindowSync clicked = player.windows.current();
        if (packet.windowId() != clicked.id()) {
            return;
        }
        List<ClientClickWindowPacket> packets = List.of(packet);
        InventoryInteractEvent event;
        if (packet.clickType() == ClientClickWindowPacket.ClickType.QUICK_CRAFT) {
            drag.add(packet);
            if ((packet.button() & DRAG_STAGE) != DRAG_END) {
                return;
            }
            packets = List.copyOf(drag);
            drag.clear();
            event = dragEvent(packets);
        } else {
            event = new InventoryClickEvent(clicked.view(), slotType(packet.slot()), packet.slot(), clickType(packet),
                InventoryAction.UNKNOWN);
        }
        event.setCancelled(player.getGameMode() == GameMode.SPECTATOR);
        // A listener that opens or closes a window ends the click.
        if (!sandbox.fire(event).isCancelled() && player.windows.current() == clicked) {
            packets.forEach(allowed -> WindowListener.clickWindowListener(allowed, player.avatar));
        }
        player.windows.resend();
    }

    /** In creative mode a client says what its own slots hold, and the server believes it. */
    void conjure(ClientCreativeInventoryActionPacket packet) {
        if (player.getGameMode() != GameMode.CREATIVE) {
            return;
        }
        var event = new InventoryCreativeEvent(player.windows.ownView(), slotType(packet.slot()), packet.slot(),
            new SandboxItem(packet.item()));
        if (sandbox.fire(event).isCancelled()) {
            player.avatar.getInventory().update();
        } else {
            CreativeInventoryActionListener.listener(packet, player.avatar);
        }
    }

    /** It names the slots, but not how the stack would be shared among them. */
    private InventoryDragEvent dragEvent(List<ClientClickWindowPacket> packets) {
        SandboxItem carried = new SandboxItem(player.windows.cursor());
        Map<Integer, ItemStack> slots = new HashMap<>();
        packets.stream().filter(step -> step.slot() >= 0).forEach(step -> slots.put((int) step.slot(), carried));
        boolean isRight = (packets.get(0).button() & RIGHT_DRAG) != 0;
        return new InventoryDragEvent(player.windows.view(), null, carried, isRight, slots);
    }

    private InventoryType.SlotType slotType(int slot) {
        WindowSync window = player.windows.current();
        int firstOfHotbar = (window.id() == 0 ? HOTBAR_SLOTS : window.view().top.getSize()) + 3 * HOTBAR_SLOTS;
        if (slot < 0) {
            return InventoryType.SlotType.OUTSIDE;
        }
        return slot >= firstOfHotbar ? InventoryType.SlotType.QUICKBAR : InventoryType.SlotType.CONTAINER;
    }

    private static ClickType clickType(ClientClickWindowPacket packet) {
        boolean isFirstButton = packet.button() == 0;
        return switch (packet.clickType()) {
            case PICKUP -> isFirstButton ? ClickType.LEFT : ClickType.RIGHT;
            case QUICK_MOVE -> isFirstButton ? ClickType.SHIFT_LEFT : ClickType.SHIFT_RIGHT;
            case SWAP -> packet.button() == OFF_HAND_BUTTON ? ClickType.SWAP_OFFHAND : ClickType.NUMBER_KEY;
            case CLONE -> ClickType.MIDDLE;
            case THROW -> isFirstButton ? ClickType.DROP : ClickType.CONTROL_DROP;
            case PICKUP_ALL -> ClickType.DOUBLE_CLICK;
            case QUICK_CRAFT -> ClickType.UNKNOWN;
        };
    }
}
