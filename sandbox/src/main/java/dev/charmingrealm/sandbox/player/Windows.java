package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.item.Containers;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.item.SandboxView;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.minestom.server.MinecraftServer;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.item.ItemStack;
import net.minestom.server.listener.WindowListener;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientClickWindowPacket;
import net.minestom.server.network.packet.client.play.ClientCloseWindowPacket;
import net.minestom.server.network.packet.server.play.WindowItemsPacket;
import org.bukkit.GameMode;
import org.bukkit.event.inventory.ClickType;
import org.bukkit.event.inventory.InventoryAction;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryDragEvent;
import org.bukkit.event.inventory.InventoryInteractEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.inventory.InventoryType;

/** One player's open container, and their clicks in it or in their own inventory. Minestom moves the items. */
final class Windows {
    private static final int CRAFTING_SLOTS = 5;
    private static final int HOTBAR_SLOTS = 9;
    private static final int OFF_HAND_BUTTON = 40;
    /** The low bits of a drag's button say whether it starts, goes on or ends, and the next which mouse button. */
    private static final int DRAG_STAGE = 3;
    private static final int DRAG_END = 2;
    private static final int RIGHT_DRAG = 4;

    private final Sandbox sandbox;
    private final SandboxPlayer player;
    private final List<ClientClickWindowPacket> drag = new ArrayList<>();
    private SandboxInventory open;

    Windows(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }

    static void install() {
        PacketListenerManager packets = MinecraftServer.getPacketListenerManager();
        packets.setListener(ClientClickWindowPacket.class,
            (packet, body) -> ((Avatar) body).player.windows.click(packet));
        packets.setListener(ClientCloseWindowPacket.class, (packet, body) -> ((Avatar) body).player.windows.close());
    }

    void open(SandboxInventory inventory) {
        closeContainer();
        if (!sandbox.fire(new InventoryOpenEvent(new SandboxView(player.api(), inventory))).isCancelled()) {
            open = inventory;
            player.avatar.openInventory((Inventory) inventory.slots());
            resend();
        }
    }

    void closeContainer() {
        if (open != null) {
            close();
        }
    }

    private void close() {
        sandbox.fire(new InventoryCloseEvent(view()));
        List<ItemStack> loose = new ArrayList<>(List.of(cursor()));
        if (open == null) {
            player.avatar.getInventory().setCursorItem(ItemStack.AIR);
        } else {
            ((Inventory) open.slots()).setCursorItem(player.avatar, ItemStack.AIR);
            if (open.getType() == InventoryType.WORKBENCH) {
                loose.addAll(List.of(open.slots().getItemStacks()));
            }
            open = null;
            player.avatar.closeInventory();
        }
        loose.forEach(player.items::putBack);
    }

    private void click(ClientClickWindowPacket packet) {
        if (packet.windowId() != (open == null ? 0 : ((Inventory) open.slots()).getWindowId())) {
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
            event = new InventoryClickEvent(view(), slotType(packet.slot()), packet.slot(), clickType(packet),
                InventoryAction.UNKNOWN);
        }
        event.setCancelled(player.getGameMode() == GameMode.SPECTATOR);
        if (!sandbox.fire(event).isCancelled()) {
            packets.forEach(allowed -> WindowListener.clickWindowListener(allowed, player.avatar));
        }
        resend();
    }

    /** It names the slots, but not how the stack would be shared among them. */
    private InventoryDragEvent dragEvent(List<ClientClickWindowPacket> packets) {
        SandboxItem carried = new SandboxItem(cursor());
        Map<Integer, org.bukkit.inventory.ItemStack> slots = new HashMap<>();
        packets.stream().filter(step -> step.slot() >= 0).forEach(step -> slots.put((int) step.slot(), carried));
        return new InventoryDragEvent(view(), null, carried, (packets.get(0).button() & RIGHT_DRAG) != 0, slots);
    }

    private InventoryType.SlotType slotType(int slot) {
        int firstOfHotbar = (open == null ? HOTBAR_SLOTS : open.getSize()) + 3 * HOTBAR_SLOTS;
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

    /** A container's window ends with the player's own slots, hotbar last, which Minestom leaves out. */
    private void resend() {
        player.avatar.getInventory().update();
        if (open != null) {
            List<ItemStack> own = List.of(player.avatar.getInventory().getItemStacks());
            List<ItemStack> slots = new ArrayList<>(List.of(open.slots().getItemStacks()));
            slots.addAll(own.subList(HOTBAR_SLOTS, PlayerFile.STORAGE_SLOTS));
            slots.addAll(own.subList(0, HOTBAR_SLOTS));
            player.avatar.sendPacket(
                new WindowItemsPacket(((Inventory) open.slots()).getWindowId(), 0, slots, cursor()));
        }
    }

    private ItemStack cursor() {
        return open == null ? player.avatar.getInventory().getCursorItem()
            : ((Inventory) open.slots()).getCursorItem(player.avatar);
    }

    private SandboxView view() {
        return new SandboxView(player.api(), open != null ? open : new SandboxInventory(
            Containers.create(InventoryType.WORKBENCH, null, null).slots(), CRAFTING_SLOTS, InventoryType.CRAFTING,
            player.getLocation(), player.api()));
    }

    boolean shows(SandboxInventory inventory) {
        return open == inventory;
    }
}
