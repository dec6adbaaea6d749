package dev.charmingrealm.sandbox.act;

import static dev.charmingrealm.sandbox.item.SandboxItem.named;
import static org.bukkit.inventory.EquipmentSlot.HAND;

import dev.charmingrealm.sandbox.item.Containers;
import dev.charmingrealm.sandbox.item.SandboxView;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.ArrayList;
import java.util.List;
import org.bukkit.Material;
import org.bukkit.Raid;
import org.bukkit.TreeType;
import org.bukkit.block.BlockFace;
import org.bukkit.block.BlockState;
import org.bukkit.block.Lectern;
import org.bukkit.block.Sign;
import org.bukkit.block.sign.Side;
import org.bukkit.entity.Entity;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockDamageEvent;
import org.bukkit.event.block.BlockFertilizeEvent;
import org.bukkit.event.block.BlockIgniteEvent;
import org.bukkit.event.block.BlockPlaceEvent;
import org.bukkit.event.block.BlockReceiveGameEvent;
import org.bukkit.event.block.CauldronLevelChangeEvent;
import org.bukkit.event.block.EntityBlockFormEvent;
import org.bukkit.event.block.SignChangeEvent;
import org.bukkit.event.block.TNTPrimeEvent;
import org.bukkit.event.entity.EntityExplodeEvent;
import org.bukkit.event.entity.EntityInteractEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.player.PlayerBedEnterEvent;
import org.bukkit.event.player.PlayerBucketEmptyEvent;
import org.bukkit.event.player.PlayerBucketFillEvent;
import org.bukkit.event.player.PlayerHarvestBlockEvent;
import org.bukkit.event.player.PlayerSignOpenEvent;
import org.bukkit.event.player.PlayerTakeLecternBookEvent;
import org.bukkit.event.raid.RaidTriggerEvent;
import org.bukkit.event.world.PortalCreateEvent;
import org.bukkit.event.world.StructureGrowEvent;

/** What a player does to blocks. */
final class BlockActs {
    static final List<Act> ALL = List.of(
        new Act("use-block <block> [item]", "PlayerInteractManager", s -> s.useBlock(s.first(), s.second())),
        new Act("use-item-on <block> <item>", "PlayerInteractManager", s -> s.useItemOn(s.first(), s.second())),
        new Act("use-item <item>", "PlayerConnection", s -> s.useItem(s.first())),
        new Act("punch <block>", "PlayerInteractManager", s -> s.punch(s.player, s.set(s.first()), BlockFace.UP, null)),
        new Act("break <block>", "PlayerInteractManager", s -> s.punch(s.player, s.set(s.first()), BlockFace.UP, null)
            && s.raise(new BlockDamageEvent(s.player, s.block, named("air"), false))
            && s.raise(new BlockBreakEvent(s.block, s.player))),
        new Act("place <block>", "PlayerInteractManager, ItemStack",
            s -> s.useItemOn("stone", s.first()) && place(s, s.first(), s.first())),
        new Act("step-on <block>", "BlockTurtleEgg, BlockPressurePlateBinary, BlockTripwire", s -> s.stepOn(s.first())),
        new Act("trample", "BlockSoil", s -> s.stepOn("farmland") && s.changeBlock(s.player)),
        new Act("trample-on-horse", "BlockSoil", s -> {
            Entity horse = s.ridden("horse", Entity.class);
            return s.raise(new EntityInteractEvent(horse, s.set("farmland"))) && s.changeBlock(horse);
        }),
        new Act("row-into-lily-pad", "BlockWaterLily", s -> {
            s.set("lily_pad");
            return s.changeBlock(s.ridden("boat", Entity.class));
        }),
        new Act("frost-walk", "EnchantmentFrostWalker",
            s -> s.raise(new EntityBlockFormEvent(s.player, s.set("water"), s.block.getState()))),
        new Act("bone-meal <block>", "PlayerInteractManager, ItemStack", s -> s.useItemOn(s.first(), "bone_meal")
            && (!s.first().endsWith("sapling")
                || s.raise(new StructureGrowEvent(s.place, TreeType.TREE, true, s.player, s.states())))
            && s.raise(new BlockFertilizeEvent(s.block, s.player, s.states()))),
        new Act("pick-berries <block>", "PlayerInteractManager, CaveVines, BlockSweetBerryBush",
            s -> s.useBlock(s.first(), "air") && (!s.first().startsWith("cave_vines") || s.changeBlock(s.player))
                && s.raise(new PlayerHarvestBlockEvent(s.player, s.block, HAND, new ArrayList<>()))),
        new Act("edit-sign <block>", "PlayerInteractManager, BlockSign, TileEntitySign",
            s -> s.useBlock(s.first(), "air")
            && s.raise(new PlayerSignOpenEvent(s.player, state(s, Sign.class), Side.BACK,
                PlayerSignOpenEvent.Cause.INTERACT))
            && s.raise(new SignChangeEvent(s.block, s.player, new String[] {"", "", "", ""}, Side.BACK))),
        new Act("sleep", "PlayerInteractManager, EntityPlayer", s -> s.useBlock("red_bed", "air")
            && s.raise(new PlayerBedEnterEvent(s.player, s.block, PlayerBedEnterEvent.BedEnterResult.OK))),
        new Act("read-lectern", "PlayerInteractManager, EntityPlayer", BlockActs::readLectern),
        new Act("take-lectern-book", "ContainerLectern",
            s -> readLectern(s) && s.raise(new PlayerTakeLecternBookEvent(s.player, state(s, Lectern.class)))),
        new Act("alert-sculk", "VibrationSystem",
            s -> s.raise(new BlockReceiveGameEvent(null, s.set("sculk_sensor"), s.player))),
        new Act("empty-bucket", "PlayerConnection, ItemBucket", s -> s.useItem("lava_bucket")
            && s.raise(new PlayerBucketEmptyEvent(s.player, s.set("air"), s.block.getRelative(BlockFace.DOWN),
                BlockFace.UP, Material.LAVA_BUCKET, named("bucket"), HAND))),
        new Act("fill-bucket", "PlayerConnection, ItemBucket", s -> s.useItem("bucket")
            && s.raise(new PlayerBucketFillEvent(s.player, s.set("water"), s.block, BlockFace.UP, Material.BUCKET,
                named("water_bucket"), HAND))),
        new Act("fill-cauldron", "PlayerInteractManager, CauldronInteraction",
            s -> s.useBlock("cauldron", "water_bucket")
            && s.raise(new CauldronLevelChangeEvent(s.block, s.player,
                CauldronLevelChangeEvent.ChangeReason.BUCKET_EMPTY, s.block.getState()))),
        new Act("light-fire", "PlayerInteractManager, ItemFlintAndSteel, ItemStack",
            s -> strikeFlint(s, "stone") && place(s, "fire", "flint_and_steel")),
        new Act("light-portal", "PlayerInteractManager, ItemFlintAndSteel, BlockPortalShape",
            s -> strikeFlint(s, "obsidian") && s.raise(new PortalCreateEvent(s.states(), s.player.getWorld(), s.player,
                PortalCreateEvent.CreateReason.FIRE))),
        new Act("light-tnt", "PlayerInteractManager, BlockTNT", s -> s.useBlock("tnt", "flint_and_steel")
            && s.raise(new TNTPrimeEvent(s.block, TNTPrimeEvent.PrimeCause.PLAYER, s.player, null))),
        new Act("blast <tnt-or-creeper>", "Explosion", s -> s.raise(
            new EntityExplodeEvent(s.playersOwn(s.first(), Entity.class), s.place,
                new ArrayList<>(List.of(s.set("stone"))), 1),
            event -> !event.isCancelled() && !event.blockList().isEmpty())),
        new Act("start-raid", "PersistentRaid",
            s -> s.raise(new RaidTriggerEvent(Scene.opaque(Raid.class), s.player.getWorld(), s.player))));

    private BlockActs() {
    }

    private static boolean place(Scene s, String block, String item) {
        BlockState replaced = s.set("air").getState();
        return s.raise(new BlockPlaceEvent(s.set(block), replaced, s.block.getRelative(BlockFace.DOWN), named(item),
            s.player, true, HAND));
    }

    private static boolean strikeFlint(Scene s, String block) {
        return s.useItemOn(block, "flint_and_steel")
            && s.raise(new BlockIgniteEvent(s.set("air"), BlockIgniteEvent.IgniteCause.FLINT_AND_STEEL, s.player,
                null));
    }

    private static boolean readLectern(Scene s) {
        return s.useBlock("lectern", "air") && s.raise(
            new InventoryOpenEvent(new SandboxView(s.player, Containers.create(InventoryType.LECTERN, s.place, null))));
    }

    private static <T extends BlockState> T state(Scene s, Class<T> api) {
        return Proxies.of(api, Proxies.modelOf(s.block.getState()));
    }
}
