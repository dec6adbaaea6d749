package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.Menu;
import dev.charmingrealm.sandbox.item.SandboxView;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.List;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.item.ItemStack;
import net.minestom.server.network.packet.server.ServerPacket;
import net.minestom.server.network.packet.server.play.CloseWindowPacket;
import net.minestom.server.network.packet.server.play.OpenWindowPacket;
import net.minestom.server.network.packet.server.play.SetSlotPacket;
import net.minestom.server.network.packet.server.play.WindowItemsPacket;

/** Keeps the client's copy of one window current. As in the game, a changed slot goes out in the next tick. */
final class WindowSync implements Menu {
    private static final int HOTBAR_SLOTS = 9;

    private final Sandbox sandbox;
    private final Avatar avatar;
    private final int id;
    private final SandboxView view;
    private List<ItemStack> sent = List.of();
    private int stateId;

    WindowSync(Sandbox sandbox, Avatar avatar, int id, SandboxView view) {
        this.sandbox = sandbox;
        this.avatar = avatar;
        this.id = id;
        this.view = view;
    }

    /** Minestom numbers a window by its inventory. The game numbers each opening, for each player. */
    static boolean replaces(ServerPacket packet) {
        return packet instanceof OpenWindowPacket || packet instanceof CloseWindowPacket
            || packet instanceof WindowItemsPacket items && items.windowId() != 0
            || packet instanceof SetSlotPacket slot && slot.windowId() > 0;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public SandboxView view() {
        return view;
    }

    /** A container's window has no off hand. A real server does not check the thread, and races with its own tick. */
    @Override
    public void resend() {
        sandbox.mainThread.require("container update");
        if (id == 0) {
            avatar.getInventory().update();
        } else {
            sent = slots();
            avatar.sendAsItIs(new WindowItemsPacket((byte) id, ++stateId, sent, cursor()));
        }
    }

    void sendChanges() {
        if (sent.isEmpty()) {
            return;
        }
        List<ItemStack> now = slots();
        for (short slot = 0; slot < now.size(); slot++) {
            if (!now.get(slot).equals(sent.get(slot))) {
                avatar.sendAsItIs(new SetSlotPacket((byte) id, ++stateId, slot, now.get(slot)));
            }
        }
        sent = now;
    }

    ItemStack cursor() {
        return id == 0 ? avatar.getInventory().getCursorItem() : ((Inventory) view.top.slots()).getCursorItem(avatar);
    }

    /** A container's window ends with the player's own slots, hotbar last. */
    private List<ItemStack> slots() {
        List<ItemStack> own = List.of(avatar.getInventory().getItemStacks());
        List<ItemStack> slots = new ArrayList<>(List.of(view.top.slots().getItemStacks()));
        slots.addAll(own.subList(HOTBAR_SLOTS, PlayerFile.STORAGE_SLOTS));
        slots.addAll(own.subList(0, HOTBAR_SLOTS));
        return slots;
    }
}
