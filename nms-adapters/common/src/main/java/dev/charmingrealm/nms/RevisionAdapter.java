package dev.charmingrealm.nms;

import org.bukkit.World;
import org.bukkit.entity.Player;

/**
 * The steps that all revisions share. A revision supplies only what names the server's internals.
 *
 * @param <B> the game's border
 * @param <P> the game's packet
 */
public abstract class RevisionAdapter<B, P> implements Adapter {

    /** The game's object for a world. */
    public abstract Object handleOf(World world);

    /** A border that belongs to no world yet. */
    public abstract B shape(Border border);

    /** The packet scales the centre by the border's world, and throws if it has none. */
    protected abstract void place(B border, World world);

    public abstract P borderPacket(B border);

    /** Opens the player's current window again, with its own id and type. */
    protected abstract P titlePacket(Player player, String title);

    public abstract void send(Player player, P packet);

    @Override
    public final void probeBorders(World world) {
        packetFor(Border.sample(), world);
    }

    @Override
    public final void showBorder(Player player, Border border) {
        send(player, packetFor(border, player.getWorld()));
    }

    @Override
    public final boolean retitle(Player player, String title) {
        send(player, titlePacket(player, title));
        // The client has made a new, empty screen. The server fills it, and so keeps its state id in step.
        player.updateInventory();
        return true;
    }

    private P packetFor(Border border, World world) {
        B shaped = shape(border);
        place(shaped, world);
        return borderPacket(shaped);
    }
}
