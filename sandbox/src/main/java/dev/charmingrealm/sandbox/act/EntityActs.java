package dev.charmingrealm.sandbox.act;

import static dev.charmingrealm.sandbox.item.SandboxItem.named;
import static org.bukkit.inventory.EquipmentSlot.HAND;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Population;
import dev.charmingrealm.sandbox.item.Containers;
import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.item.SandboxView;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.bukkit.DyeColor;
import org.bukkit.Material;
import org.bukkit.block.BlockFace;
import org.bukkit.entity.AbstractArrow;
import org.bukkit.entity.Animals;
import org.bukkit.entity.ArmorStand;
import org.bukkit.entity.Egg;
import org.bukkit.entity.Entity;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.FishHook;
import org.bukkit.entity.Hanging;
import org.bukkit.entity.Item;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Sheep;
import org.bukkit.entity.Vehicle;
import org.bukkit.event.entity.CreatureSpawnEvent;
import org.bukkit.event.entity.EntityEnterLoveModeEvent;
import org.bukkit.event.entity.EntityPlaceEvent;
import org.bukkit.event.entity.EntityTameEvent;
import org.bukkit.event.entity.EntityTargetEvent;
import org.bukkit.event.entity.EntityTargetLivingEntityEvent;
import org.bukkit.event.entity.PlayerLeashEntityEvent;
import org.bukkit.event.entity.SheepDyeWoolEvent;
import org.bukkit.event.hanging.HangingPlaceEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.player.PlayerArmorStandManipulateEvent;
import org.bukkit.event.player.PlayerBucketEmptyEvent;
import org.bukkit.event.player.PlayerBucketEntityEvent;
import org.bukkit.event.player.PlayerBucketFillEvent;
import org.bukkit.event.player.PlayerEggThrowEvent;
import org.bukkit.event.player.PlayerFishEvent;
import org.bukkit.event.player.PlayerPickupArrowEvent;
import org.bukkit.event.player.PlayerShearEntityEvent;
import org.bukkit.event.player.PlayerUnleashEntityEvent;
import org.bukkit.event.vehicle.VehicleEntityCollisionEvent;
import org.bukkit.inventory.EquipmentSlot;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;

/** What a player does to entities, short of harming them. */
final class EntityActs {
    private static final int TICKS_IN_LOVE = 600;

    static final List<Act> ALL = List.of(
        new Act("use-entity <entity>", "PlayerConnection", s -> s.useEntity(s.subject(s.first()))),
        new Act("hang <entity>", "PlayerInteractManager, ItemHanging", s -> s.useItemOn("stone", s.first())
            && s.raise(new HangingPlaceEvent(s.subject(s.first(), Hanging.class), s.player, s.block, BlockFace.UP, HAND,
                named(s.first())))),
        new Act("spawn <entity> <reason>", "WorldServer", s -> s.spawn(s.subject(s.first()),
            CreatureSpawnEvent.SpawnReason.valueOf(s.second().toUpperCase(Locale.ROOT)))),
        // Spigot keeps the age of a mob, but not of a boat or a minecart.
        new Act("log-in-on <entity>", "PlayerList", s -> {
            Entity mount = s.subject(s.first());
            Figure.of(mount).ticksLived = mount instanceof LivingEntity ? 1 : 0;
            return s.spawn(mount, CreatureSpawnEvent.SpawnReason.DEFAULT);
        }),
        new Act("release <fish>", "PlayerConnection, ItemBucket, MobBucketItem", s -> {
            ItemStack bucket = named(s.first() + "_bucket");
            return s.useItem(s.first() + "_bucket")
                && s.raise(new PlayerBucketEmptyEvent(s.player, s.block, s.block.getRelative(BlockFace.DOWN),
                    BlockFace.UP, bucket.getType(), named("bucket"), HAND))
                && s.spawn(s.subject(s.first()), CreatureSpawnEvent.SpawnReason.SPAWNER_EGG);
        }),
        new Act("place-boat", "PlayerConnection, ItemBoat",
            s -> s.useItem("oak_boat") && s.useBlock("water", "oak_boat") && place(s, "boat")),
        new Act("place-entity <block> <entity>", "PlayerInteractManager, ItemArmorStand, ItemEndCrystal, ItemMinecart",
            s -> s.useItemOn(s.first(), s.second()) && place(s, s.second())),
        using("dress-stand", "armor_stand", ArmorStand.class, "EntityArmorStand", (s, stand) -> s.raise(
            new PlayerArmorStandManipulateEvent(s.player, stand, named("air"), named("iron_helmet"), EquipmentSlot.HEAD,
                HAND))),
        using("leash", "cow", Entity.class, "EntityInsentient",
            (s, cow) -> s.raise(new PlayerLeashEntityEvent(cow, s.player, s.player, HAND))),
        using("unleash", "cow", Entity.class, "EntityInsentient",
            (s, cow) -> s.raise(new PlayerUnleashEntityEvent(cow, s.player, HAND))),
        using("shear", "sheep", Entity.class, "EntitySheep",
            (s, sheep) -> s.raise(new PlayerShearEntityEvent(s.player, sheep, named("shears"), HAND))),
        using("dye", "sheep", Sheep.class, "ItemDye",
            (s, sheep) -> s.raise(new SheepDyeWoolEvent(sheep, DyeColor.RED, s.player))),
        using("milk", "cow", Entity.class, "EntityCow", (s, cow) -> s.raise(new PlayerBucketFillEvent(s.player, s.block,
            s.block, BlockFace.SELF, Material.BUCKET, named("milk_bucket"), HAND))),
        using("scoop", "axolotl", Entity.class, "Bucketable", (s, axolotl) -> s.raise(
            new PlayerBucketEntityEvent(s.player, axolotl, named("water_bucket"), named("axolotl_bucket"), HAND))),
        using("feed", "cow", Animals.class, "EntityAnimal",
            (s, cow) -> s.raise(new EntityEnterLoveModeEvent(cow, s.player, TICKS_IN_LOVE))),
        using("tame", "wolf", LivingEntity.class, "EntityWolf",
            (s, wolf) -> s.raise(new EntityTameEvent(wolf, s.player))),
        new Act("mount <entity>", "PlayerConnection, Entity", s -> {
            Entity mount = s.subject(s.first());
            return s.useEntity(mount) && s.board(s.player, mount);
        }),
        new Act("open <entity>", "PlayerConnection, EntityPlayer", s -> {
            Entity entity = s.subject(s.first());
            // A mount's inventory has no location.
            SandboxInventory load = Containers.create(InventoryType.CHEST,
                entity instanceof LivingEntity ? null : s.place, s.subject(s.first(), InventoryHolder.class));
            return s.useEntity(entity) && s.raise(new InventoryOpenEvent(new SandboxView(s.player, load)));
        }),
        new Act("push <entity>", "EntityBoat, EntityMinecartAbstract",
            s -> s.raise(new VehicleEntityCollisionEvent(s.subject(s.first(), Vehicle.class), s.player))),
        new Act("attract <entity>", "EntityInsentient, PathfinderGoalTempt, EntityExperienceOrb", s -> s.raise(
            new EntityTargetLivingEntityEvent(s.subject(s.first()), s.player,
                EntityTargetEvent.TargetReason.CLOSEST_PLAYER))),
        new Act("cast-rod", "PlayerConnection, ItemFishingRod",
            s -> s.useItem("fishing_rod") && fish(s, null, PlayerFishEvent.State.FISHING)),
        new Act("reel-in <entity>", "EntityFishingHook",
            s -> fish(s, s.subject(s.first()), PlayerFishEvent.State.CAUGHT_ENTITY)),
        new Act("hatch-egg", "EntityEgg", s -> s.raise(
            new PlayerEggThrowEvent(s.player, s.playersOwn("egg", Egg.class), true, (byte) 1, EntityType.CHICKEN),
            PlayerEggThrowEvent::isHatching)),
        new Act("pick-up-arrow <shooter>", "EntityArrow", s -> {
            AbstractArrow arrow = s.subject("trident", AbstractArrow.class);
            Figure.of(arrow).cause = s.subject(s.first(), LivingEntity.class);
            return s.raise(
                new PlayerPickupArrowEvent(s.player, (Item) Population.item(named("trident"), s.place).api(), arrow));
        }));

    private EntityActs() {
    }

    /** A right click on an entity, and then an event of the act's own. */
    private static <T extends Entity> Act using(String name, String kind, Class<T> api, String source,
            BiPredicate<Scene, T> then) {
        return new Act(name, "PlayerConnection, " + source, s -> {
            T entity = s.subject(kind, api);
            return s.useEntity(entity) && then.test(s, entity);
        });
    }

    private static boolean place(Scene s, String kind) {
        return s.raise(new EntityPlaceEvent(s.subject(kind), s.player, s.block, BlockFace.UP, HAND));
    }

    private static boolean fish(Scene s, Entity caught, PlayerFishEvent.State state) {
        return s.raise(new PlayerFishEvent(s.player, caught, s.playersOwn("fishing_bobber", FishHook.class), HAND,
            state));
    }
}
