package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.Session;
import dev.charmingrealm.sandbox.server.Proxies;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.List;
import net.minestom.server.network.packet.server.ServerPacket;
import net.minestom.server.network.packet.server.play.InitializeWorldBorderPacket;
import net.minestom.server.network.packet.server.play.WorldBorderCenterPacket;
import net.minestom.server.network.packet.server.play.WorldBorderLerpSizePacket;
import net.minestom.server.network.packet.server.play.WorldBorderSizePacket;
import net.minestom.server.network.packet.server.play.WorldBorderWarningDelayPacket;
import net.minestom.server.network.packet.server.play.WorldBorderWarningReachPacket;
import org.bukkit.WorldBorder;

/** The part of Player for the border that they see. On Arclight the server shows the main world's in every world. */
public final class PlayerBorder {
    private final Sandbox sandbox;
    private final SandboxPlayer player;
    private final Session session;
    private VirtualBorder own;
    private List<Object> mainBorder;
    private boolean isSendingWhole;

    PlayerBorder(Sandbox sandbox, SandboxPlayer player, Session session) {
        this.sandbox = sandbox;
        this.player = player;
        this.session = session;
    }

    static boolean concerns(ServerPacket packet) {
        return packet instanceof InitializeWorldBorderPacket || packet instanceof WorldBorderCenterPacket
            || packet instanceof WorldBorderSizePacket || packet instanceof WorldBorderLerpSizePacket
            || packet instanceof WorldBorderWarningDelayPacket || packet instanceof WorldBorderWarningReachPacket;
    }

    /** Still the player's own after a respawn or a change of world, although the client has lost it by then. */
    public WorldBorder getWorldBorder() {
        return own == null ? null : own.api();
    }

    public void setWorldBorder(WorldBorder border) {
        VirtualBorder chosen = Proxies.modelOf(border) instanceof VirtualBorder virtual ? virtual : null;
        if (chosen == null && border != null && border.getCenter().getWorld() != player.getWorld()) {
            throw new UnsupportedOperationException("Cannot set player world border to that of another world");
        }
        if (own != null) {
            own.forget(session);
        }
        own = chosen;
        if (own == null) {
            sendWhole(player.world);
        } else {
            own.showTo(session);
        }
    }

    /** Takes a packet about the real border of the player's world. */
    void pass(ServerPacket packet) {
        boolean isWithheld = !isSendingWhole && seesMainBorder();
        if (packet instanceof InitializeWorldBorderPacket whole) {
            if (isWithheld) {
                sendWhole(sandbox.worlds.main());
            } else {
                session.write(new BorderPacket(BorderPacket.Kind.INITIALIZE, whole.x(), whole.z(), whole.oldDiameter(),
                    whole.newDiameter(), whole.speed(), whole.portalTeleportBoundary(), whole.warningBlocks(),
                    whole.warningTime()));
            }
        } else if (!isWithheld) {
            player.avatar.sendAsItIs(packet);
        }
    }

    /** On Arclight a change of the main world's border goes to the players of every world. */
    void followMainWorld() {
        if (sandbox.version.isArclight()) {
            WorldBorder border = sandbox.worlds.main().getWorldBorder();
            List<Object> now = List.of(border.getCenter(), border.getSize());
            if (mainBorder != null && !now.equals(mainBorder) && seesMainBorder()) {
                sendWhole(sandbox.worlds.main());
            }
            mainBorder = now;
        }
    }

    private boolean seesMainBorder() {
        return sandbox.version.isArclight() && player.avatar.getInstance() != sandbox.worlds.main().instance();
    }

    private void sendWhole(SandboxWorld world) {
        isSendingWhole = true;
        world.instance().getWorldBorder().init(player.avatar);
        isSendingWhole = false;
    }
}
