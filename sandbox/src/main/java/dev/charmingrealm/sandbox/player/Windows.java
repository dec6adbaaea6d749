package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.PlayerInternals;
import dev.charmingrealm.sandbox.boot.Session;
import dev.charmingrealm.sandbox.item.Containers;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.item.SandboxView;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.List;
import net.minestom.server.MinecraftServer;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.item.ItemStack;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientClickWindowPacket;
import net.minestom.server.network.packet.client.play.ClientCloseWindowPacket;
import net.minestom.server.network.packet.client.play.ClientCreativeInventoryActionPacket;
import net.minestom.server.network.packet.server.play.CloseWindowPacket;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.inventory.InventoryType;

/** Opens and closes one player's containers and menus. */
final class Windows {
    private static final int CRAFTING_SLOTS = 5;
    private static final int LAST_ID = 100;

    private final Sandbox sandbox;
    private final SandboxPlayer player;
    private final Clicks clicks;
    private final PlayerInternals internals;
    private final WindowSync own;
    private WindowSync current;
    /** Null while the current window is the player's own inventory. */
    private SandboxInventory open;
    private int lastId;

    Windows(Sandbox sandbox, SandboxPlayer player, Session session) {
        this.sandbox = sandbox;
        this.player = player;
        SandboxInventory crafting = new SandboxInventory(Containers.create(InventoryType.WORKBENCH, null, null).slots(),
            CRAFTING_SLOTS, InventoryType.CRAFTING, null, player.api());
        own = new WindowSync(sandbox, player.avatar, 0, new SandboxView(player.api(), crafting));
        current = own;
        clicks = new Clicks(sandbox, player);
        internals = (PlayerInternals) player.api();
        internals.connect(session, own);
    }

    static void install() {
        PacketListenerManager packets = MinecraftServer.getPacketListenerManager();
        packets.setListener(ClientClickWindowPacket.class,
            (packet, body) -> ((Avatar) body).player.windows.clicks.click(packet));
        packets.setListener(ClientCreativeInventoryActionPacket.class,
            (packet, body) -> ((Avatar) body).player.windows.clicks.conjure(packet));
        packets.setListener(ClientCloseWindowPacket.class, (packet, body) -> ((Avatar) body).player.windows.close());
    }

    void open(SandboxInventory inventory) {
        open(new SandboxView(player.api(), inventory));
    }

    /** Returns whether it opened. The client gets no word of the window that this one replaces. */
    boolean open(SandboxView view) {
        lastId = lastId % LAST_ID + 1;
        WindowSync window = new WindowSync(sandbox, player.avatar, lastId, view);
        if (open != null) {
            close();
        }
        if (sandbox.fire(new InventoryOpenEvent(view)).isCancelled()) {
            return false;
        }
        internals.sendOpenWindow(window.id(), view.getTopInventory(), view.getTitle());
        view.onRetitle(this::retitle);
        open = view.top;
        player.avatar.openInventory((Inventory) open.slots());
        makeCurrent(window);
        resend();
        return true;
    }

    void closeContainer() {
        if (open != null) {
            closeAndTell();
        }
    }

    void closeAndTell() {
        player.avatar.sendAsItIs(new CloseWindowPacket((byte) current.id()));
        close();
    }

    WindowSync current() {
        return current;
    }

    SandboxView view() {
        return current.view();
    }

    SandboxView ownView() {
        return own.view();
    }

    void resend() {
        current.resend();
    }

    void sendChanges() {
        current.sendChanges();
    }

    ItemStack cursor() {
        return current.cursor();
    }

    void setCursor(ItemStack stack) {
        if (open == null) {
            player.avatar.getInventory().setCursorItem(stack);
        } else {
            ((Inventory) open.slots()).setCursorItem(player.avatar, stack);
        }
    }

    /** As in CraftBukkit, the number is that of whatever is open now, even if this view has been closed. */
    private void retitle(SandboxView view, String title) {
        internals.sendOpenWindow(current.id(), view.getTopInventory(), title);
        resend();
    }

    private void makeCurrent(WindowSync window) {
        current = window;
        internals.setCurrentMenu(window);
    }

    private void close() {
        sandbox.fire(new InventoryCloseEvent(view()));
        List<ItemStack> loose = new ArrayList<>(List.of(cursor()));
        setCursor(ItemStack.AIR);
        if (open != null) {
            if (open.getType() == InventoryType.WORKBENCH) {
                loose.addAll(List.of(open.slots().getItemStacks()));
            }
            open = null;
            makeCurrent(own);
            player.avatar.closeInventory();
        }
        loose.forEach(player.items::putBack);
    }

    boolean shows(SandboxInventory inventory) {
        return open == inventory;
    }
}
