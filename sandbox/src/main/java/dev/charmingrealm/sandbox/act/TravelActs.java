package dev.charmingrealm.sandbox.act;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Species;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.List;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.entity.Projectile;
import org.bukkit.event.entity.EntityPortalEvent;
import org.bukkit.event.entity.EntityTeleportEvent;
import org.bukkit.event.player.PlayerItemConsumeEvent;
import org.bukkit.event.player.PlayerPortalEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.event.player.PlayerTeleportEvent.TeleportCause;
import org.bukkit.inventory.EquipmentSlot;

/** Ways of getting somewhere. A host is an online player, and stands for the place where they are. */
final class TravelActs {
    private static final int SEARCH_RADIUS = 128;
    private static final World NETHER = Proxies.of(World.class, new Name("world_nether", World.Environment.NETHER));
    private static final World END = Proxies.of(World.class, new Name("world_the_end", World.Environment.THE_END));

    static final List<Act> ALL = List.of(
        new Act("throw-pearl", "PlayerConnection, ItemEnderPearl, EntityEnderPearl", s -> s.useItem("ender_pearl")
            && s.launch(s.playersOwn("ender_pearl", Projectile.class))
                && teleport(s, s.place, TeleportCause.ENDER_PEARL)),
        new Act("eat-chorus-fruit", "PlayerConnection, EntityLiving", s -> s.useItem("chorus_fruit")
            && s.raise(new PlayerItemConsumeEvent(s.player, SandboxItem.named("chorus_fruit"), EquipmentSlot.HAND))
            && teleport(s, s.place, TeleportCause.CHORUS_FRUIT)),
        new Act("land-pearl <host>", "EntityEnderPearl", s -> teleport(s, host(s), TeleportCause.ENDER_PEARL)),
        new Act("be-teleported <host>", "CraftPlayer.java", s -> teleport(s, host(s), TeleportCause.PLUGIN)),
        new Act("take-portal <host>", "EntityPlayer",
            s -> s.raise(new PlayerPortalEvent(s.player, s.player.getLocation(), host(s), TeleportCause.NETHER_PORTAL))
                && teleport(s, host(s), TeleportCause.NETHER_PORTAL)),
        new Act("be-carried <host>", "CommandTeleport",
            s -> s.raise(new EntityTeleportEvent(s.ridden("boat", Entity.class), s.place, host(s)))),
        new Act("send-through-portal <host> <entity>", "Entity", s -> s.raise(
            new EntityPortalEvent(s.playersOwn(s.second(), Entity.class), s.place, host(s), SEARCH_RADIUS))),
        new Act("be-seated <host>", "Entity",
            s -> s.board(s.player, new Figure(Species.named("armor_stand"), host(s)).api())),
        new Act("enter-portal <nether-or-end> [entity]", "Entity, EntityPlayer, BlockEnderPortal", TravelActs::enter),
        new Act("take-gateway [host]", "TileEntityEndGateway",
            s -> teleport(s, s.argumentCount() == 0 ? s.place : host(s), TeleportCause.END_GATEWAY)),
        // What a mod can do. Unlike the others, it really moves the player.
        new Act("slip-in <host>", "PlayerList", s -> {
            online(s).moveUnasked(host(s));
            return true;
        }));

    private TravelActs() {
    }

    /** From any world, a portal leads to the server's own nether or end. */
    private static boolean enter(Scene s) {
        if (!List.of("nether", "end").contains(s.first())) {
            throw new IllegalArgumentException("Expected nether or end, not " + s.first());
        }
        boolean isNether = s.first().equals("nether");
        Location exit = new Location(isNether ? NETHER : END, 0, 64, 0);
        TeleportCause cause = isNether ? TeleportCause.NETHER_PORTAL : TeleportCause.END_PORTAL;
        return s.argumentCount() > 1
            ? s.raise(new EntityPortalEvent(s.subject(s.second()), s.place, exit, SEARCH_RADIUS))
            : s.raise(new PlayerPortalEvent(s.player, s.player.getLocation(), exit, cause)) && teleport(s, exit, cause);
    }

    private static SandboxPlayer online(Scene s) {
        return s.sandbox.players.find(s.player.getUniqueId())
            .orElseThrow(() -> new IllegalArgumentException("Only an online player can be moved"));
    }

    private static Location host(Scene s) {
        return s.subject(s.first(), Player.class).getLocation();
    }

    private static boolean teleport(Scene s, Location to, TeleportCause cause) {
        return s.raise(new PlayerTeleportEvent(s.player, s.player.getLocation(), to, cause));
    }

    /** All that the sandbox has of those worlds. */
    private record Name(String getName, World.Environment getEnvironment) {
    }
}
