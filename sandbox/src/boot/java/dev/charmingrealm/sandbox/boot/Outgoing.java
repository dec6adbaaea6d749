package dev.charmingrealm.sandbox.boot;

import java.util.function.BiPredicate;
import org.bukkit.entity.Player;

/** Stands for Netty's pipeline, in which a packet library sees the internals' packets before they are encoded. */
public final class Outgoing {
    private static volatile BiPredicate<Player, Object> filter = (player, packet) -> true;

    private Outgoing() {
    }

    public static void filterWith(BiPredicate<Player, Object> mayPass) {
        filter = mayPass;
    }

    public static boolean mayPass(Player player, Object packet) {
        return filter.test(player, packet);
    }
}
