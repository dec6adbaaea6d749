package dev.charmingrealm.nms.arclight;

import dev.charmingrealm.nms.Adapter;
import dev.charmingrealm.nms.Border;
import dev.charmingrealm.nms.RevisionAdapter;
import org.bukkit.World;
import org.bukkit.entity.Player;

/**
 * Arclight translates a revision's names as it loads its classes, so most of that adapter works. But it declares the
 * border's field {@code world} with another type, so only reflection by name alone finds it.
 */
public final class ArclightAdapter<B, P> implements Adapter {

    private final RevisionAdapter<B, P> revision;

    public ArclightAdapter(RevisionAdapter<B, P> revision) {
        this.revision = revision;
    }

    @Override
    public void probeBorders(World world) {
        packetFor(Border.sample(), world);
    }

    @Override
    public void probeTitles() {
        revision.probeTitles();
    }

    @Override
    public void showBorder(Player player, Border border) {
        revision.send(player, packetFor(border, player.getWorld()));
    }

    @Override
    public boolean retitle(Player player, String title) {
        return revision.retitle(player, title);
    }

    @Override
    public double[] recentTps() {
        return revision.recentTps();
    }

    private P packetFor(Border border, World world) {
        B shaped = revision.shape(border);
        try {
            shaped.getClass().getDeclaredField("world").set(shaped, revision.handleOf(world));
        } catch (ReflectiveOperationException refused) {
            throw new LinkageError("WorldBorder.world cannot be set", refused);
        }
        return revision.borderPacket(shaped);
    }
}
