package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Outgoing;
import dev.charmingrealm.sandbox.boot.Session;
import org.bukkit.entity.Player;

public class PlayerConnection {
    private final Player player;
    private final Session session;

    public PlayerConnection(Player player, Session session) {
        this.player = player;
        this.session = session;
    }

    /** A real server encodes on Netty's thread, so the sender of a bad packet gets no exception. */
    public void send(Packet<?> packet) {
        if (packet != null && Outgoing.mayPass(player, packet)) {
            try {
                packet.encode(session);
            } catch (RuntimeException e) {
                session.fail(e);
            }
        }
    }
}
