package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.BlockStates;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Locale;
import java.util.Set;
import net.minestom.server.MinecraftServer;
import net.minestom.server.collision.CollisionUtils;
import net.minestom.server.coordinate.Point;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.block.Block;
import net.minestom.server.listener.PlayerDiggingListener;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientPlayerBlockPlacementPacket;
import net.minestom.server.network.packet.client.play.ClientPlayerDiggingPacket;
import net.minestom.server.network.packet.client.play.ClientPlayerDiggingPacket.Status;
import net.minestom.server.network.packet.server.play.AcknowledgeBlockChangePacket;
import net.minestom.server.network.packet.server.play.BlockChangePacket;
import org.bukkit.GameMode;
import org.bukkit.Material;
import org.bukkit.block.BlockState;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockPlaceEvent;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.ItemStack;

/** Turns a client's digging and placing into events and, unless they are cancelled, into changes. */
final class Building {
    private static final double DIG_REACH = 6;
    private static final double PLACE_REACH = 8;
    private static final Set<Status> DIGGING = Set.of(Status.STARTED_DIGGING, Status.CANCELLED_DIGGING,
        Status.FINISHED_DIGGING);

    private final Sandbox sandbox;

    Building(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    static ItemStack itemOf(net.minestom.server.item.ItemStack stack) {
        String name = stack.material().namespace().path().toUpperCase(Locale.ROOT);
        return new ItemStack(Material.valueOf(name), stack.amount());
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
    }

    /** The client is trusted on how long digging takes. */
    private void dig(SandboxPlayer player, ClientPlayerDiggingPacket packet) {
        Point at = packet.blockPosition();
        SandboxWorld world = player.world;
        if (!isWithin(DIG_REACH, player, at)) {
            return;
        }
        Block block = blockAt(world, at);
        boolean isCreative = player.getGameMode() == GameMode.CREATIVE;
        boolean isInstant = isCreative || block.registry().hardness() == 0;
        if (packet.status() != (isInstant ? Status.STARTED_DIGGING : Status.FINISHED_DIGGING)) {
            return;
        }
        boolean isBreakable = !block.isAir() && (isCreative || block.registry().hardness() >= 0);
        if (isBreakable && mayBuild(player, at)
            && !sandbox.fire(new BlockBreakEvent(apiBlock(world, at), player.api())).isCancelled()) {
            set(world, at, BlockStates.AIR, true);
        } else {
            resend(player, at);
        }
    }

    private void use(SandboxPlayer player, ClientPlayerBlockPlacementPacket packet) {
        Point clicked = packet.blockPosition();
        if (!isWithin(PLACE_REACH, player, clicked)) {
            return;
        }
        Point beside = clicked.relative(packet.blockFace());
        Point target = blockAt(player.world, clicked).registry().isReplaceable() ? clicked : beside;
        Block placed = player.avatar.getItemInHand(packet.hand()).material().block();
        if (placed != null && !placed.isAir() && mayBuild(player, target) && hasRoom(player.world, target, placed)) {
            place(player, packet, target, placed);
        }
        resend(player, clicked);
        resend(player, beside);
    }

    /** As in CraftBukkit, the block is already there during the event, and is taken back if that is cancelled. */
    private void place(SandboxPlayer player, ClientPlayerBlockPlacementPacket packet, Point at, Block placed) {
        SandboxWorld world = player.world;
        var held = player.avatar.getItemInHand(packet.hand());
        int before = blockAt(world, at).stateId();
        BlockState replaced = apiBlock(world, at).getState();
        set(world, at, placed.stateId(), false);
        BlockPlaceEvent event = sandbox.fire(new BlockPlaceEvent(apiBlock(world, at), replaced,
            apiBlock(world, packet.blockPosition()), itemOf(held), player.api(), true,
            packet.hand() == Player.Hand.MAIN ? EquipmentSlot.HAND : EquipmentSlot.OFF_HAND));
        if (event.isCancelled() || !event.canBuild()) {
            set(world, at, before, false);
            player.avatar.getInventory().update();
            return;
        }
        set(world, at, blockAt(world, at).stateId(), true);
        if (player.getGameMode() != GameMode.CREATIVE) {
            player.avatar.setItemInHand(packet.hand(), held.consume(1));
        }
    }

    private static boolean isWithin(double reach, SandboxPlayer player, Point block) {
        Point eyes = player.avatar.getPosition().add(0, player.avatar.getEyeHeight(), 0);
        return !player.isDead() && eyes.distance(block.add(0.5)) <= reach;
    }

    private static boolean mayBuild(SandboxPlayer player, Point at) {
        boolean isInside = player.world.getWorldBorder().isInside(apiBlock(player.world, at).getLocation());
        return isInside && (player.getGameMode() == GameMode.SURVIVAL || player.getGameMode() == GameMode.CREATIVE);
    }

    private static boolean hasRoom(SandboxWorld world, Point at, Block placed) {
        return at.y() >= world.getMinHeight() && at.y() < world.getMaxHeight()
            && blockAt(world, at).registry().isReplaceable()
            && CollisionUtils.canPlaceBlockAt(world.instance(), at, placed) == null;
    }

    private static void resend(SandboxPlayer player, Point at) {
        player.avatar.sendPacket(new BlockChangePacket(at, blockAt(player.world, at)));
    }

    private static Block blockAt(SandboxWorld world, Point at) {
        return BlockStates.block(world.stateAt(at.blockX(), at.blockY(), at.blockZ()));
    }

    private static org.bukkit.block.Block apiBlock(SandboxWorld world, Point at) {
        return world.getBlockAt(at.blockX(), at.blockY(), at.blockZ());
    }

    private static void set(SandboxWorld world, Point at, int state, boolean isSent) {
        world.setState(at.blockX(), at.blockY(), at.blockZ(), state, isSent);
    }
}
