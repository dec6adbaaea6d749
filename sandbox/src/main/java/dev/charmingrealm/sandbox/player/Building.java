package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.act.Script;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import net.minestom.server.MinecraftServer;
import net.minestom.server.collision.CollisionUtils;
import net.minestom.server.coordinate.Point;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.block.Block;
import net.minestom.server.listener.PlayerDiggingListener;
import net.minestom.server.listener.UseItemListener;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientPlayerBlockPlacementPacket;
import net.minestom.server.network.packet.client.play.ClientPlayerDiggingPacket;
import net.minestom.server.network.packet.client.play.ClientPlayerDiggingPacket.Status;
import net.minestom.server.network.packet.client.play.ClientUseItemPacket;
import net.minestom.server.network.packet.server.play.AcknowledgeBlockChangePacket;
import net.minestom.server.network.packet.server.play.BlockChangePacket;
import org.bukkit.GameMode;
import org.bukkit.block.BlockFace;
import org.bukkit.block.BlockState;
import org.bukkit.event.Event;
import org.bukkit.event.block.Action;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockDamageEvent;
import org.bukkit.event.block.BlockPlaceEvent;
import org.bukkit.event.player.PlayerInteractEvent;
import org.bukkit.inventory.EquipmentSlot;

/** Turns a client's clicks on blocks into events and, unless they are cancelled, into changes. */
final class Building {
    private static final double DIG_REACH = 6;
    private static final double PLACE_REACH = 8;
    private static final Set<Status> DIGGING = Set.of(Status.STARTED_DIGGING, Status.CANCELLED_DIGGING,
        Status.FINISHED_DIGGING);

    private final Sandbox sandbox;

    Building(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    static EquipmentSlot slotOf(Player.Hand hand) {
        return hand == Player.Hand.MAIN ? EquipmentSlot.HAND : EquipmentSlot.OFF_HAND;
    }

    void install() {
        PacketListenerManager packets = MinecraftServer.getPacketListenerManager();
        packets.setListener(ClientPlayerDiggingPacket.class, (packet, body) -> {
            if (DIGGING.contains(packet.status())) {
                dig(((Avatar) body).player, packet);
                body.sendPacket(new AcknowledgeBlockChangePacket(packet.sequence()));
            } else {
                PlayerDiggingListener.playerDiggingListener(packet, body);
            }
        });
        packets.setListener(ClientPlayerBlockPlacementPacket.class, (packet, body) -> {
            use(((Avatar) body).player, packet);
            body.sendPacket(new AcknowledgeBlockChangePacket(packet.sequence()));
        });
        packets.setListener(ClientUseItemPacket.class, (packet, body) -> {
            PlayerInteractEvent click = sandbox.fire(Script.click(((Avatar) body).player.api(), Action.RIGHT_CLICK_AIR,
                null, BlockFace.SELF, SandboxItem.orNull(body.getItemInHand(packet.hand())), slotOf(packet.hand())));
            if (click.useItemInHand() == Event.Result.DENY) {
                body.getInventory().update();
            } else {
                UseItemListener.useItemListener(packet, body);
            }
        });
    }

    /** The client is trusted on how long digging takes. */
    private void dig(SandboxPlayer player, ClientPlayerDiggingPacket packet) {
        Point at = packet.blockPosition();
        Point started = player.digging;
        player.digging = null;
        if (!isWithin(DIG_REACH, player, at) || packet.status() == Status.CANCELLED_DIGGING) {
            return;
        }
        boolean isStart = packet.status() == Status.STARTED_DIGGING;
        boolean isInstant = player.getGameMode() == GameMode.CREATIVE
            || player.world.blockAt(at).registry().hardness() == 0;
        if (!(isStart ? mayStart(player, packet, isInstant) : started != null && started.sameBlock(at))) {
            resend(player, at);
        } else if (isStart && !isInstant) {
            player.digging = at;
        } else {
            destroy(player, at);
        }
    }

    private boolean mayStart(SandboxPlayer player, ClientPlayerDiggingPacket packet, boolean isInstant) {
        Script script = new Script(sandbox);
        var block = player.world.apiBlockAt(packet.blockPosition());
        var held = player.avatar.getItemInMainHand();
        return script.punch(player.api(), block, faceOf(packet.blockFace()), SandboxItem.orNull(held))
            && mayBuild(player, packet.blockPosition())
            && (player.getGameMode() == GameMode.CREATIVE
                || script.raise(new BlockDamageEvent(player.api(), block, new SandboxItem(held), isInstant)));
    }

    private void destroy(SandboxPlayer player, Point at) {
        SandboxWorld world = player.world;
        Block block = world.blockAt(at);
        boolean isBreakable = !block.isAir()
            && (player.getGameMode() == GameMode.CREATIVE || block.registry().hardness() >= 0);
        if (!isBreakable || sandbox.fire(new BlockBreakEvent(world.apiBlockAt(at), player.api())).isCancelled()) {
            resend(player, at);
            return;
        }
        world.setBlock(at, Block.AIR, true);
        world.containers.remove(world.apiBlockAt(at)).ifPresent(container -> {
            sandbox.players.closeWindowsOn(container);
            Arrays.stream(container.getStorageContents()).filter(Objects::nonNull).forEach(
                stack -> world.population.spill((SandboxItem) stack,
                    container.getLocation().clone().add(0.5, 0.5, 0.5)));
        });
    }

    private void use(SandboxPlayer player, ClientPlayerBlockPlacementPacket packet) {
        Point clicked = packet.blockPosition();
        if (!isWithin(PLACE_REACH, player, clicked)) {
            return;
        }
        Avatar avatar = player.avatar;
        var held = avatar.getItemInHand(packet.hand());
        PlayerInteractEvent click = sandbox.fire(Script.click(player.api(), Action.RIGHT_CLICK_BLOCK,
            player.world.apiBlockAt(clicked), faceOf(packet.blockFace()), SandboxItem.orNull(held),
                slotOf(packet.hand())));
        boolean skipsBlock = avatar.isSneaking()
            && !(avatar.getItemInMainHand().isAir() && avatar.getItemInOffHand().isAir());
        if (click.useInteractedBlock() == Event.Result.DENY || player.getGameMode() == GameMode.SPECTATOR) {
            avatar.getInventory().update();
        } else if ((skipsBlock || !Using.useBlock(player, clicked)) && click.useItemInHand() != Event.Result.DENY) {
            place(player, packet, held.material().block());
        }
        resend(player, clicked);
        resend(player, clicked.relative(packet.blockFace()));
    }

    /** As in CraftBukkit, the block is already there during the event, and is taken back if that is cancelled. */
    private void place(SandboxPlayer player, ClientPlayerBlockPlacementPacket packet, Block placed) {
        SandboxWorld world = player.world;
        Point clicked = packet.blockPosition();
        Point at = world.blockAt(clicked).registry().isReplaceable() ? clicked : clicked.relative(packet.blockFace());
        if (placed == null || placed.isAir() || !mayBuild(player, at) || !hasRoom(world, at, placed)) {
            return;
        }
        var held = player.avatar.getItemInHand(packet.hand());
        Block before = world.blockAt(at);
        BlockState replaced = world.apiBlockAt(at).getState();
        world.setBlock(at, placed, false);
        BlockPlaceEvent event = sandbox.fire(new BlockPlaceEvent(world.apiBlockAt(at), replaced,
            world.apiBlockAt(clicked), new SandboxItem(held), player.api(), true, slotOf(packet.hand())));
        if (event.isCancelled() || !event.canBuild()) {
            world.setBlock(at, before, false);
            player.avatar.getInventory().update();
            return;
        }
        world.setBlock(at, world.blockAt(at), true);
        if (player.getGameMode() != GameMode.CREATIVE) {
            player.avatar.setItemInHand(packet.hand(), held.consume(1));
        }
    }

    private static BlockFace faceOf(net.minestom.server.instance.block.BlockFace face) {
        return BlockFace.valueOf(face.toDirection().name());
    }

    private static boolean isWithin(double reach, SandboxPlayer player, Point block) {
        Point eyes = player.avatar.getPosition().add(0, player.avatar.getEyeHeight(), 0);
        return !player.isDead() && eyes.distance(block.add(0.5)) <= reach;
    }

    private static boolean mayBuild(SandboxPlayer player, Point at) {
        boolean isInside = player.world.getWorldBorder().isInside(player.world.apiBlockAt(at).getLocation());
        return isInside && (player.getGameMode() == GameMode.SURVIVAL || player.getGameMode() == GameMode.CREATIVE);
    }

    private static boolean hasRoom(SandboxWorld world, Point at, Block placed) {
        return at.y() >= world.getMinHeight() && at.y() < world.getMaxHeight()
            && world.blockAt(at).registry().isReplaceable()
            && CollisionUtils.canPlaceBlockAt(world.instance(), at, placed) == null;
    }

    private static void resend(SandboxPlayer player, Point at) {
        player.avatar.sendPacket(new BlockChangePacket(at, player.world.blockAt(at)));
    }
}
